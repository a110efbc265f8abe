package dev.inlay.particle;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.device.ParticleRecord;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.internal.Seconds;
import java.util.Arrays;

/**
 * An emitter's particles, oldest first. Each is kept as it was born, as a {@link ParticleRecord},
 * and its path is a formula of its age, so a step moves nothing. A dead particle keeps its place
 * until enough have died to pay for closing the gaps.
 */
final class ParticlePool {
  private static final int WORDS = QuadRecord.WORDS;

  /** The clock is set back after this many seconds, so that floats keep births exact. */
  private static final double LONGEST_TIME = 32;

  int[] records = {};

  /** The first place that may hold a living particle, and the place after the last. */
  int start;

  int end;

  /** How many particles live. */
  int count;

  /** The clock of the particles' births, in seconds. */
  double time;

  /** The seconds by which the clock last moved, which drawing may take back in part. */
  double latestStep;

  // The point that the records' positions are measured from, which keeps floats exact far out.
  double originX;
  double originY;

  /** What the acceleration is multiplied by in the formula; 0 until the first step. */
  double pull;

  /** Whether any particle has had an angle or a spin. */
  boolean turned;

  private final Particles kind;
  private double[] deaths = {};

  // The box around the records' positions.
  private float left;
  private float top;
  private float right;
  private float bottom;

  ParticlePool(Particles kind) {
    this.kind = kind;
  }

  /** Adds a particle that was born {@code age} seconds ago, unless its life is over by now. */
  void add(
      SeededRandom random,
      double x,
      double y,
      double speedX,
      double speedY,
      double turn,
      double age) {
    if (end == deaths.length) {
      int places = Math.max(end + 1, Math.min(2 * kind.capacity, Math.max(32, 2 * end)));
      deaths = Arrays.copyOf(deaths, places);
      records = Arrays.copyOf(records, places * WORDS);
    }
    if (end == 0) {
      originX = x;
      originY = y;
    }
    double life = kind.life.pick(random);
    deaths[end] = time + life - age;
    set(end, ParticleRecord.X, x - originX);
    set(end, ParticleRecord.Y, y - originY);
    set(end, ParticleRecord.SPEED_X, speedX);
    set(end, ParticleRecord.SPEED_Y, speedY);
    set(end, ParticleRecord.BIRTH, time - age);
    set(end, ParticleRecord.LIFE, life);
    set(end, ParticleRecord.SIZE, kind.size.pick(random));
    set(end, ParticleRecord.ROTATION, turn + kind.rotation.pick(random));
    set(end, ParticleRecord.SPIN, kind.spin.pick(random));
    records[end * WORDS + ParticleRecord.COLOR] =
        Argb.mixed(kind.firstColor.toArgb(), kind.secondColor.toArgb(), random.nextDouble());
    turned |= get(end, ParticleRecord.ROTATION) != 0 || get(end, ParticleRecord.SPIN) != 0;
    if (isAlive(end)) {
      enclose(end++);
      count++;
    }
  }

  boolean isAlive(int particle) {
    return deaths[particle] > time + Seconds.SLACK;
  }

  /** A float of a particle's record. */
  float get(int particle, int word) {
    return Float.intBitsToFloat(records[particle * WORDS + word]);
  }

  int color(int particle) {
    return records[particle * WORDS + ParticleRecord.COLOR];
  }

  /** A particle's age at a time, which is exact where its record's is rounded. */
  double ageAt(int particle, double when) {
    return get(particle, ParticleRecord.LIFE) - (deaths[particle] - when);
  }

  /**
   * The share of a·t² that acceleration has moved a particle at this age, where dv/dt = a - drag·v.
   * Its series stands in where the exact form would cancel.
   */
  double pulled(double age) {
    double z = kind.drag * age;
    return z < 0.1 ? 0.5 - z * (1.0 / 6 - z / 24) : (z - 1 + Math.exp(-z)) / (z * z);
  }

  /** Whether any particle may show, if none reaches further than this from its middle. */
  boolean mayShow(Painter painter, double radius) {
    double life = kind.life.most();
    double speed = Math.max(Math.abs(kind.speed.least()), Math.abs(kind.speed.most()));
    double reach = radius + speed * life + pull * kind.acceleration.length() * life * life / 2;
    return count > 0
        && painter.shows(
            originX + left - reach,
            originY + top - reach,
            right - left + 2 * reach,
            bottom - top + 2 * reach);
  }

  void advance(double dt) {
    if (pull == 0 && dt > 0) {
      // Drag acts before the acceleration in each step, which leaves a little more of the latter.
      pull = kind.drag * dt < 1e-9 ? 1 : kind.drag * dt / -Math.expm1(-kind.drag * dt);
    }
    latestStep = dt;
    time += dt;
    while (start < end && !isAlive(start)) {
      start++;
    }
    // Equal lives end in the order of birth.
    count = kind.life.least() == kind.life.most() ? end - start : countLiving();
    if (count == 0) {
      clear();
    } else if (start > count || end - start - count > count / 4 || time > LONGEST_TIME) {
      closeGaps();
    }
  }

  void clear() {
    start = 0;
    end = 0;
    count = 0;
    time = 0;
  }

  private int countLiving() {
    int living = 0;
    for (int i = start; i < end; i++) {
      living += isAlive(i) ? 1 : 0;
    }
    return living;
  }

  /** Keeps the order of the living, and moves the clock and the origin to where they are. */
  private void closeGaps() {
    double shiftX = Math.rint((left + right) / 2);
    double shiftY = Math.rint((top + bottom) / 2);
    double shiftTime = Math.floor(time);
    int kept = 0;
    for (int i = start; i < end; i++) {
      if (isAlive(i)) {
        System.arraycopy(records, i * WORDS, records, kept * WORDS, WORDS);
        set(kept, ParticleRecord.X, get(kept, ParticleRecord.X) - shiftX);
        set(kept, ParticleRecord.Y, get(kept, ParticleRecord.Y) - shiftY);
        set(kept, ParticleRecord.BIRTH, get(kept, ParticleRecord.BIRTH) - shiftTime);
        deaths[kept] = deaths[i] - shiftTime;
        enclose(kept++);
      }
    }
    originX += shiftX;
    originY += shiftY;
    time -= shiftTime;
    start = 0;
    end = kept;
  }

  /** Grows the box around a particle. The first particle starts it afresh. */
  private void enclose(int particle) {
    float x = get(particle, ParticleRecord.X);
    float y = get(particle, ParticleRecord.Y);
    left = particle == 0 || x < left ? x : left;
    top = particle == 0 || y < top ? y : top;
    right = particle == 0 || x > right ? x : right;
    bottom = particle == 0 || y > bottom ? y : bottom;
  }

  private void set(int particle, int word, double value) {
    records[particle * WORDS + word] = Float.floatToRawIntBits((float) value);
  }
}
