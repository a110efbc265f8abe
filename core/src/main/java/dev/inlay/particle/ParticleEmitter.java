package dev.inlay.particle;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;

/**
 * An entity that makes and draws particles. Add it to a scene, or as a child to something that it
 * should follow. Its particles are not entities: they live in a pool, collide with nothing, and go
 * when the emitter does. They take their chance from the scene's seed, and wait while it is paused.
 */
public final class ParticleEmitter extends Entity {
  /** Emitted when the last living particle has gone and no more are being made. */
  public record Finished(ParticleEmitter emitter) {}

  private final Emission emission;

  /** An emitter at the origin of its parent or of the scene. */
  public ParticleEmitter(Particles particles) {
    this(Vec.ZERO, particles);
  }

  /** An emitter that starts making particles at their {@linkplain Particles.Builder#rate rate}. */
  public ParticleEmitter(Vec position, Particles particles) {
    transform().setPosition(position);
    emission = new Emission(this, particles);
    Graphics graphics = new Graphics(emission.picture());
    graphics.setBlendMode(particles.blendMode);
    addComponent(graphics);
    addComponent(emission);
  }

  /**
   * An emitter that bursts once it is added, and removes itself when the last particle has gone.
   */
  public static ParticleEmitter oneShot(Vec position, Particles particles, int count) {
    ParticleEmitter emitter = new ParticleEmitter(position, particles);
    emitter.burst(count);
    emitter.finish();
    return emitter;
  }

  /** Makes particles now, where the emitter is; or, outside a scene, once it is in one. */
  public void burst(int count) {
    Arguments.atLeast("count", count, 0);
    emission.burst(count);
  }

  /** Whether it makes particles at its rate, as it does at first. */
  public boolean isEmitting() {
    return emission.emitting;
  }

  /** Stops or resumes the steady stream. Living particles go on, and bursts still work. */
  public void setEmitting(boolean emitting) {
    emission.emitting = emitting;
  }

  /** The particles a second that it makes while emitting. */
  public double rate() {
    return emission.rate;
  }

  /** Changes the rate of this emitter alone. */
  public void setRate(double perSecond) {
    emission.rate = Arguments.notNegative("rate", perSecond);
  }

  /** How many particles are alive. */
  public int count() {
    return emission.count();
  }

  /** Removes all particles at once. */
  public void clear() {
    emission.clear();
  }

  /** Stops the stream, and removes the emitter when its last particle has gone. */
  public void finish() {
    emission.emitting = false;
    emission.finishing = true;
  }

  /** The opacity, tint, effects, material and visibility of all the particles together. */
  public Graphics graphics() {
    return component(Graphics.class);
  }

  @Override
  protected void onAdd() {
    world().ifPresent(emission::join);
  }

  @Override
  protected void onRemove() {
    emission.leave();
  }
}
