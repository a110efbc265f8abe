package dev.inlay.samples.platformer;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.time.Easing;
import java.time.Duration;

/** The fox. */
final class Player extends Prop {
  /** The fox has been hurt, and waits to be revived. */
  record Died() {}

  private static final Collider STANDING = Collider.of(new Rect(-5, -16, 10, 16));
  private static final Collider DUCKING = Collider.of(new Rect(-5, -8, 10, 8));
  private static final double RUN_SPEED = 105;
  private static final double CRAWL_SPEED = 45;
  private static final double ACCELERATION = 1100;
  private static final double JUMP_SPEED = 325;

  /** A jump still counts this many seconds after leaving a ledge, or before landing. */
  private static final double GRACE = 0.1;

  private static final Particles DUST =
      Particles.builder()
          .fromRectangle(8, 1)
          .direction(-Math.PI / 2, Math.PI)
          .speed(10, 30)
          .life(Duration.ofMillis(300))
          .color(Color.rgb(0xfff9ee))
          .endScale(0)
          .build();

  private final Kit kit;
  private final ParticleEmitter dust = addChild(new ParticleEmitter(DUST));
  private double secondsInAir;
  private double secondsSinceJumpPressed = GRACE;
  private boolean ducking;

  Player(Vec feet, Kit kit) {
    super(feet, kit.fox.get(), "idle");
    this.kit = kit;
    body().setType(BodyType.ACTIVE);
    body().setCollider(STANDING);
  }

  boolean isDying() {
    return body().type() == BodyType.PREVENT;
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (isDying()) {
      return;
    }
    boolean grounded = body().isOnGround();
    if (grounded && secondsInAir > 2 * GRACE) {
      dust.burst(6);
    }
    secondsInAir = grounded ? 0 : secondsInAir + dt;
    ducking = (grounded && input().isHeld("duck")) || (ducking && !body().fits(STANDING));
    body().setCollider(ducking ? DUCKING : STANDING);
    double way = input().axis("left", "right");
    run(way, dt);
    jump(dt);
    animate(way, grounded);
  }

  private void run(double way, double dt) {
    double shortfall = way * (ducking ? CRAWL_SPEED : RUN_SPEED) - velocity().x();
    double most = ACCELERATION * dt;
    body().setVelocityX(velocity().x() + Math.max(-most, Math.min(most, shortfall)));
  }

  private void jump(double dt) {
    secondsSinceJumpPressed = input().wasPressed("jump") ? 0 : secondsSinceJumpPressed + dt;
    if (secondsSinceJumpPressed < GRACE && secondsInAir < GRACE) {
      secondsSinceJumpPressed = GRACE;
      secondsInAir = GRACE;
      boolean dropped = ducking && body().dropThrough();
      if (!dropped) {
        body().setVelocityY(-JUMP_SPEED);
        audio().play(kit.jump.get());
      }
    } else if (!input().isHeld("jump") && velocity().y() < -JUMP_SPEED / 2) {
      // Letting go early makes a lower jump.
      body().setVelocityY(-JUMP_SPEED / 2);
    }
  }

  private void animate(double way, boolean grounded) {
    if (way != 0) {
      graphics().setFlipX(way < 0);
    }
    if (ducking) {
      graphics().play("duck");
    } else if (grounded) {
      graphics().play(way == 0 ? "idle" : "run");
    } else {
      graphics().play(velocity().y() < 0 ? "jump" : "fall");
    }
  }

  void bounce() {
    body().setVelocityY(-JUMP_SPEED);
  }

  void die() {
    if (isDying()) {
      return;
    }
    body().setType(BodyType.PREVENT);
    setVelocity(Vec.ZERO);
    graphics().play("hurt");
    audio().play(kit.hurt.get());
    actions()
        .moveBy(new Vec(0, -32), Duration.ofMillis(400), Easing.OUT_QUAD)
        .fadeTo(0, Duration.ofMillis(400));
    emit(new Died());
  }

  void revive(Vec feet) {
    teleport(feet);
    body().setType(BodyType.ACTIVE);
    actions().fadeTo(1, Duration.ofMillis(300));
  }
}
