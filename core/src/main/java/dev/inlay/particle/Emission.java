package dev.inlay.particle;

import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.graphics.Graphic;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.internal.Seconds;
import org.jspecify.annotations.Nullable;

/** Decides when and where an emitter's particles are born. */
final class Emission implements Component {
  boolean emitting = true;
  boolean finishing;
  double rate;

  private final ParticleEmitter emitter;
  private final Particles kind;
  private final ParticlePool pool;
  private @Nullable SeededRandom random;
  private PoseRow carrier;
  private int waiting;
  private double owed;
  private boolean busy;

  Emission(ParticleEmitter emitter, Particles kind) {
    this.emitter = emitter;
    this.kind = kind;
    rate = kind.rate;
    pool = new ParticlePool(kind);
    carrier = PoseRow.of(emitter.transform());
  }

  Graphic picture() {
    return new ParticleGraphic(pool, kind);
  }

  int count() {
    return pool.count;
  }

  void clear() {
    pool.clear();
    waiting = 0;
  }

  void join(World world) {
    ParticleSystem.install(world);
    Entity top = emitter;
    while (top.parent().isPresent()) {
      top = top.parent().get();
    }
    carrier = PoseRow.of(top.transform());
    // One draw, so that the number of sparks never changes what the game's own dice show.
    random = new SeededRandom(world.service(SeededRandom.class).nextLong());
    burst(0);
  }

  void leave() {
    random = null;
    busy = false;
    clear();
  }

  void burst(int count) {
    waiting = (int) Math.min(kind.capacity, (long) waiting + count);
    if (random != null) {
      Transform pose = emitter.transform();
      for (; waiting > 0; waiting--) {
        spawn(random, pose.worldX(), pose.worldY(), 0);
      }
    }
  }

  void advance(double dt) {
    if (emitter.isPaused() || random == null) {
      pool.latestStep = 0;
      return;
    }
    pool.advance(dt);
    boolean streaming = emitting && rate > 0;
    if (streaming) {
      stream(random, dt);
    }
    if (pool.count == 0 && !streaming) {
      if (busy && emitter.hasHandlers(ParticleEmitter.Finished.class)) {
        emitter.emit(new ParticleEmitter.Finished(emitter));
      }
      busy = pool.count > 0;
      if (finishing && !busy) {
        emitter.kill();
      }
    }
  }

  /** Each is born at its own moment within the step, so a fast emitter leaves no clumps. */
  private void stream(SeededRandom dice, double dt) {
    Transform pose = emitter.transform();
    double x = pose.worldX();
    double y = pose.worldY();
    double backX = carrier.xAt(0) - carrier.x();
    double backY = carrier.yAt(0) - carrier.y();
    // Those that would be gone already need not be made, however many they are.
    owed = Math.min(owed + rate * dt, kind.life.most() * rate + 1);
    for (; owed >= 1 - Seconds.SLACK && pool.count < kind.capacity; owed--) {
      double age = Math.max(0, Math.min(dt, (owed - 1) / rate));
      double back = dt > 0 ? age / dt : 0;
      spawn(dice, x + backX * back, y + backY * back, age);
    }
    owed = owed >= 1 ? 0 : owed;
  }

  private void spawn(SeededRandom dice, double worldX, double worldY, double age) {
    if (pool.count == kind.capacity) {
      return;
    }
    busy = true;
    double x;
    double y;
    if (kind.area == Particles.Area.CIRCLE) {
      double distance = kind.extent.x() * Math.sqrt(dice.nextDouble());
      double around = 2 * Math.PI * dice.nextDouble();
      x = distance * Trigonometry.cos(around);
      y = distance * Trigonometry.sin(around);
    } else {
      x = kind.extent.x() * (dice.nextDouble() - 0.5);
      y = kind.extent.y() * (dice.nextDouble() - 0.5);
    }
    double heading =
        kind.outward && (x != 0 || y != 0) ? StrictMath.atan2(y, x) : kind.angle.pick(dice);
    double speed = kind.speed.pick(dice);
    double speedX = speed * Trigonometry.cos(heading);
    double speedY = speed * Trigonometry.sin(heading);
    if (kind.attached) {
      pool.add(dice, x, y, speedX, speedY, 0, age);
      return;
    }
    // The emitter's scale stretches the area and may mirror the direction, but changes no speed.
    Transform pose = emitter.transform();
    double scaleX = pose.worldScaleX();
    double scaleY = pose.worldScaleY();
    double turn = pose.worldRotation();
    double cos = turn == 0 ? 1 : Trigonometry.cos(turn);
    double sin = turn == 0 ? 0 : Trigonometry.sin(turn);
    speedX *= Math.copySign(1, scaleX);
    speedY *= Math.copySign(1, scaleY);
    pool.add(
        dice,
        worldX + x * scaleX * cos - y * scaleY * sin,
        worldY + x * scaleX * sin + y * scaleY * cos,
        speedX * cos - speedY * sin,
        speedX * sin + speedY * cos,
        turn,
        age);
  }
}
