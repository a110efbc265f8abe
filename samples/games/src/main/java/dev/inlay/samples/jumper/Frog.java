package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Side;
import java.time.Duration;

/** The player. It jumps by itself whenever it lands, and its position is that of its feet. */
final class Frog extends Actor {
  record Leapt(boolean high) {}

  record Hurt() {}

  static final int LIVES = 3;
  static final double GRAVITY = 700;
  static final double SPEED = 140;
  private static final double GRIP = 1100;
  private static final double JUMP = 335;
  private static final double HIGH_JUMP = 560;

  private static final Particles DUST =
      Particles.builder()
          .fromRectangle(10, 1)
          .direction(-Math.PI / 2, Math.PI)
          .speed(15, 45)
          .life(Duration.ofMillis(300))
          .color(Color.WHITE)
          .endScale(0)
          .build();

  private int lives = LIVES;
  private boolean shielded;

  Frog() {
    super(new Vec(Jumper.WIDTH / 2.0, -1), Collider.of(new Rect(-6, -12, 12, 12)));
    body().setType(BodyType.ACTIVE);
    graphics().setAnchor(new Vec(0.5, 1));
    setZ(2);
    on(CollisionStart.class, this::touch);
  }

  int lives() {
    return lives;
  }

  @Override
  protected void onPreUpdate(double dt) {
    double steering = lives > 0 ? input().axis("left", "right") : 0;
    double change = steering * SPEED - velocity().x();
    body().setVelocityX(velocity().x() + Math.max(-GRIP * dt, Math.min(GRIP * dt, change)));
    if (steering != 0) {
      graphics().setFlipX(steering < 0);
    }
    graphics().play(velocity().y() < 0 ? "jump" : "fall");
    if (x() < 0 || x() > Jumper.WIDTH) {
      // A plain move would be drawn as a dash across the screen.
      teleport(new Vec(x() - Math.signum(x()) * Jumper.WIDTH, y()));
    }
  }

  /** It has dropped below the screen. While it has lives, it is thrown back up. */
  void fallOut() {
    if (lives > 0) {
      hurt();
    }
    if (lives > 0) {
      body().setVelocityY(-HIGH_JUMP);
      setPosition(x(), y() - 16);
    }
  }

  private void touch(CollisionStart hit) {
    if (hit.other() instanceof Wasp wasp) {
      if (velocity().y() > 0) {
        wasp.drop();
        leap(true);
      } else if (!shielded) {
        wasp.drop();
        hurt();
      }
    } else if (hit.side() == Side.BOTTOM) {
      if (hit.other() instanceof Ledge ledge) {
        ledge.tread();
        leap(ledge.kind == Ledge.Kind.MUSHROOM);
      } else {
        leap(false);
      }
    }
  }

  private void leap(boolean high) {
    body().setVelocityY(high ? -HIGH_JUMP : -JUMP);
    scene().add(ParticleEmitter.oneShot(position(), DUST, high ? 16 : 6));
    emit(new Leapt(high));
    if (high) {
      shield(Color.WHITE.withOpacity(0.5));
    }
  }

  private void hurt() {
    lives--;
    shield(Color.RED);
    if (lives == 0) {
      body().setType(BodyType.PREVENT);
      body().setAcceleration(new Vec(0, GRAVITY));
      graphics().setFlipY(true);
    }
    emit(new Hurt());
  }

  /**
   * Wasps do no harm for a second: after a hurt, and in a high jump, which is too fast to dodge.
   */
  private void shield(Color glow) {
    shielded = true;
    actions().clear().flash(glow, Duration.ofSeconds(1)).call(() -> shielded = false);
  }
}
