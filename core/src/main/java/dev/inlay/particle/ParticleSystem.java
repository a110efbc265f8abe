package dev.inlay.particle;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.World;
import java.util.function.Consumer;

/** Advances a world's emitters, once all that they may be following has moved. */
final class ParticleSystem implements EntitySystem, Consumer<Entity> {
  private static final int AFTER_THE_GAMES_OWN = 1000;

  private final Query emitters;
  private double dt;

  private ParticleSystem(World world) {
    emitters = world.query(Filter.of(Emission.class));
  }

  /** Gives a world the system, unless it has it. */
  static void install(World world) {
    if (world.findService(ParticleSystem.class).isEmpty()) {
      ParticleSystem system = new ParticleSystem(world);
      world.provide(ParticleSystem.class, system);
      world.addSystem(system);
    }
  }

  @Override
  public int priority() {
    return AFTER_THE_GAMES_OWN;
  }

  @Override
  public void update(double dt) {
    this.dt = dt;
    emitters.forEach(this);
  }

  @Override
  public void accept(Entity emitter) {
    if (emitter.isAlive()) {
      emitter.component(Emission.class).advance(dt);
    }
  }
}
