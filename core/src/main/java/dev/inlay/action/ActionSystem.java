package dev.inlay.action;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.World;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Advances each entity's queue of actions. */
final class ActionSystem implements EntitySystem, Consumer<Entity> {
  private @Nullable Query performers;
  private double dt;

  @Override
  public int priority() {
    return BUILT_IN_PRIORITY;
  }

  @Override
  public void onAdd(World world) {
    performers = world.query(Filter.of(Actions.class));
  }

  @Override
  public void update(double dt) {
    this.dt = dt;
    if (performers != null) {
      performers.forEach(this);
    }
  }

  @Override
  public void accept(Entity entity) {
    if (CarryOver.mayAct(entity)) {
      entity.component(Actions.class).advance(entity, dt);
    }
  }
}
