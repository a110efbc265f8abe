package dev.inlay.particle;

import dev.inlay.image.Color;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.internal.Seconds;
import java.util.Arrays;

/** An emitter's living particles in flat arrays, oldest first. The arrays only ever grow. */
final class ParticlePool {
  static final int X = 0;
  static final int Y = 1;
  static final int SPEED_X = 2;
  static final int SPEED_Y = 3;
  static final int AGE = 4;
  static final int LIFE = 5;
  static final int SIZE = 6;
  static final int ROTATION = 7;
  static final int SPIN = 8;
  static final int FIELDS = 9;

  double[] values = {};
  int[] colors = {};
  int count;

  /** The seconds by which the particles last moved, which drawing may take back in part. */
  double latestStep;

  private final Particles kind;

  ParticlePool(Particles kind) {
    this.kind = kind;
  }

  /** Adds one that was born {@code age} seconds ago, unless its life is over by now. */
  void add(
      SeededRandom dice,
      double x,
      double y,
      double speedX,
      double speedY,
      double turn,
      double age) {
    if (count == colors.length) {
      colors = Arrays.copyOf(colors, Math.min(kind.capacity, Math.max(32, 2 * count)));
      values = Arrays.copyOf(values, colors.length * FIELDS);
    }
    int at = count * FIELDS;
    values[at + X] = x;
    values[at + Y] = y;
    values[at + SPEED_X] = speedX;
    values[at + SPEED_Y] = speedY;
    values[at + AGE] = 0;
    values[at + LIFE] = kind.life.pick(dice);
    values[at + SIZE] = kind.size.pick(dice);
    values[at + ROTATION] = turn + kind.rotation.pick(dice);
    values[at + SPIN] = kind.spin.pick(dice);
    colors[count] = mix(kind.firstColor.toArgb(), kind.secondColor, dice.nextDouble());
    if (move(at, age, keptAfter(age))) {
      count++;
    }
  }

  /** Moves all on and closes the gaps, which keeps their order and so what lies on top. */
  void advance(double dt) {
    latestStep = dt;
    double kept = keptAfter(dt);
    int living = 0;
    for (int i = 0; i < count; i++) {
      if (move(i * FIELDS, dt, kept)) {
        if (living != i) {
          System.arraycopy(values, i * FIELDS, values, living * FIELDS, FIELDS);
          colors[living] = colors[i];
        }
        living++;
      }
    }
    count = living;
  }

  /** The colour that is {@code share} of the way from one to the other, without garbage. */
  static int mix(int argb, Color target, double share) {
    int other = target.toArgb();
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 8) {
      int from = argb >>> shift & 255;
      mixed |= (int) (from + ((other >>> shift & 255) - from) * share + 0.5) << shift;
    }
    return mixed;
  }

  private double keptAfter(double seconds) {
    return kind.drag == 0 ? 1 : StrictMath.exp(-kind.drag * seconds);
  }

  /** Says whether the particle still lives. Without drag, its path is exactly a parabola. */
  private boolean move(int at, double dt, double kept) {
    double speedX = values[at + SPEED_X] * kept + kind.acceleration.x() * dt;
    double speedY = values[at + SPEED_Y] * kept + kind.acceleration.y() * dt;
    values[at + X] += (values[at + SPEED_X] + speedX) / 2 * dt;
    values[at + Y] += (values[at + SPEED_Y] + speedY) / 2 * dt;
    values[at + SPEED_X] = speedX;
    values[at + SPEED_Y] = speedY;
    values[at + AGE] += dt;
    return values[at + AGE] < values[at + LIFE] - Seconds.SLACK;
  }
}
