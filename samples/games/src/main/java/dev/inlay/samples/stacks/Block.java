package dev.inlay.samples.stacks;

import dev.inlay.Actor;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import java.time.Duration;
import java.util.Locale;

/** Anything that tumbles: a part of a tower, or a cannonball. */
final class Block extends Actor {
  /** What a block is made of. Each kind has a tag of its name in a sprite sheet. */
  enum Kind {
    CRATE(10, 10),
    PLANK(12, 10),
    STONE(35, 30),
    POWDER(10, 0),
    GOLD(10, 100),
    BALL(45, 0);

    final double mass;
    final int points;

    Kind(double mass, int points) {
      this.mass = mass;
      this.points = points;
    }
  }

  /** The properties of a Block object in Tiled. */
  record Make(Kind kind) {}

  private static final double AUDIBLE_SPEED = 60;
  private static final double IGNITING_SPEED = 110;
  private static final double BLAST_RADIUS = 64;
  private static final double BLAST_IMPULSE = 4200;
  private static final Particles FLAMES =
      Particles.builder()
          .fromCircle(8)
          .speed(40, 220)
          .drag(4)
          .life(Duration.ofMillis(300), Duration.ofMillis(700))
          .size(6, 14)
          .endScale(0.2)
          .round()
          .color(Color.rgb(0xfff08a), Color.rgb(0xf2833f))
          .endColor(Color.rgb(0x8c2a4b))
          .build();

  final Kind kind;
  private final Kit kit;

  Block(Vec position, Collider collider, Kind kind, Kit kit) {
    super(position, collider);
    this.kind = kind;
    this.kit = kit;
    graphics()
        .play(
            (kind == Kind.PLANK ? kit.beams : kit.pieces).get(),
            kind.name().toLowerCase(Locale.ROOT));
    body().setType(BodyType.ACTIVE);
    body().setMass(kind.mass);
    body().setFriction(0.5);
    body().setBounce(0.1);
    // A tower stands exactly as it was drawn, and costs nothing, until something hits it.
    body().sleep();
    on(CollisionStart.class, hit -> knock(hit.contact().speed(), hit.contact().otherBody().type()));
  }

  private void knock(double speed, BodyType by) {
    if (by == BodyType.PASSIVE || speed < AUDIBLE_SPEED) {
      return;
    }
    audio().play(kit.knock.get(), Math.min(1, speed / 400)).setPitch(1.5 - kind.mass / 50);
    if (kind == Kind.POWDER && speed > IGNITING_SPEED) {
      explode();
    }
  }

  private void explode() {
    kill();
    audio().play(kit.blast.get());
    scene().camera().shake(4, Duration.ofMillis(300));
    scene().add(ParticleEmitter.oneShot(position(), FLAMES, 60)).transform().setZ(10);
    for (Entity near : scene().physics().overlapping(new Circle(position(), BLAST_RADIUS))) {
      if (near instanceof Block block) {
        Vec away = block.position().minus(position());
        double strength = BLAST_IMPULSE * Math.max(0.2, 1 - away.length() / BLAST_RADIUS);
        // Pushed at a point below its middle, a block spins as well as flies.
        block.body().applyImpulse(away.normalized().times(strength), block.position().plus(0, 2));
      }
    }
  }
}
