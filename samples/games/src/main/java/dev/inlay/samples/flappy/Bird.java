package dev.inlay.samples.flappy;

import static java.time.Duration.ofMillis;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Sprite;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.CollisionStart;
import dev.inlay.pixelart.PixelArt;

/** The player. It glides until the first flap, and crashes into whatever its pixels touch. */
final class Bird extends Actor {
  record Crashed() {}

  static final double GRAVITY = 540;
  private static final double SPEED = 64;
  private static final double LIFT = 160;
  private static final double RADIUS = 6;
  private static final PixelArt BODY =
      Art.ascii(
          """
                 00 00
                0550550
               00055500
              0333333330
             033222221110
          00 0322222211010
          0400222222211010000
          04422222222211104440
           044222222222220000
            0422222ddddd0440
            0442222ddddd000
             044422dddd0
              00444ddd0
                000000
          """);
  private static final Animation WING =
      Animation.of(
              ofMillis(70),
              wing(" 000\n01130\n013330\n 03330\n  0000", 0),
              wing(" 00000\n0113330\n 00000", 0.6),
              wing("  0000\n 03330\n013330\n01130\n 000", 1))
          .withStrategy(Animation.Strategy.PING_PONG);
  private static final Particles FEATHERS =
      Particles.builder()
          .fromCircle(4)
          .speed(20, 90)
          .drag(3)
          .acceleration(Vec.of(0, 70))
          .life(ofMillis(400), ofMillis(900))
          .size(2, 3)
          .endScale(0.3)
          .color(Art.GOLD, Art.WHITE)
          .build();

  private final Actor wing = addChild(new Actor(Vec.of(-3.5, 1)));
  private final ParticleEmitter feathers = addChild(new ParticleEmitter(FEATHERS));
  private boolean crashed;

  Bird(Vec start) {
    super(start, BODY.collider());
    graphics().use(BODY.sprite());
    wing.graphics().use(WING);
    setZ(2);
    body().setVelocityX(SPEED);
    on(CollisionStart.class, hit -> crash());
  }

  /** All frames share one box, so that the wing stays on its shoulder. */
  private static Sprite wing(String rows, double height) {
    return Art.ascii(rows).withSize(7, 8).withAnchor(Vec.of(1, height)).sprite();
  }

  boolean hasCrashed() {
    return crashed;
  }

  void flap() {
    if (!crashed && y() > 0) {
      body().setType(BodyType.ACTIVE);
      body().setVelocityY(-LIFT);
      feathers.burst(2);
      audio().play(Chirps.FLAP);
    }
  }

  @Override
  protected void onPostUpdate(double dt) {
    if (y() >= Flappy.GROUND - RADIUS) {
      crash();
      body().setType(BodyType.PREVENT);
      setVelocity(Vec.ZERO);
      setPosition(x(), Flappy.GROUND - RADIUS);
    } else {
      double tilt = Math.max(-0.4, Math.min(1.2, velocity().y() / 300));
      setRotation(rotation() + (tilt - rotation()) * 14 * dt);
    }
  }

  private void crash() {
    if (!crashed) {
      crashed = true;
      setVelocity(Vec.of(-20, -70));
      wing.graphics().playhead().pause();
      feathers.burst(30);
      audio().play(Chirps.CRASH);
      emit(new Crashed());
    }
  }
}
