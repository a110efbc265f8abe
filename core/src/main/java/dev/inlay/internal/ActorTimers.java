package dev.inlay.internal;

import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.World;
import dev.inlay.time.internal.Timers;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The timers of one actor, which end when it leaves its scene. */
public record ActorTimers(Timers timers) implements Component {
  /** Advances them, ahead of the other built-in systems. */
  static final class Runner implements EntitySystem, Consumer<Entity> {
    private @Nullable Query owners;
    private double dt;

    @Override
    public int priority() {
      return BUILT_IN_PRIORITY;
    }

    @Override
    public void onAdd(World world) {
      owners = world.query(Filter.of(ActorTimers.class));
      owners.onExit(
          owner -> owner.findComponent(ActorTimers.class).ifPresent(own -> own.timers.cancelAll()));
    }

    @Override
    public void update(double dt) {
      this.dt = dt;
      if (owners != null) {
        owners.forEach(this);
      }
    }

    @Override
    public void accept(Entity owner) {
      if (owner.isAlive() && !owner.isPaused()) {
        owner.component(ActorTimers.class).timers.update(dt);
      }
    }
  }
}
