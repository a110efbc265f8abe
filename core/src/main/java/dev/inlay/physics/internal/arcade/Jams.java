package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Keeps a crowd from being squeezed together. A few passes of pushing cannot carry pressure through
 * fifty rows of bodies that all press inward, so the overlaps would grow from step to step.
 * Instead, a body that still overlaps a neighbour after a step goes toward that neighbour more
 * slowly in the next: {@code v -= n * min(0, v·n) * min(1, depth / FULL_DEPTH)}.
 */
final class Jams {
  /** The overlap, in pixels, at which a body no longer advances into its neighbour at all. */
  private static final double FULL_DEPTH = 1;

  /** Shallower overlaps are left to the next step's pushes. */
  static final double LEAST_DEPTH = 0.05;

  // The numbers of each jam: the normal from b to a, how much each body is slowed, and their
  // offset.
  private static final int NX = 0;
  private static final int NY = 1;
  private static final int RESISTANCE_A = 2;
  private static final int RESISTANCE_B = 3;
  private static final int APART_X = 4;
  private static final int APART_Y = 5;
  private static final int STRIDE = 6;

  private final BodyTable bodies;
  private final IntList members = new IntList();
  private double[] numbers = new double[16 * STRIDE];

  Jams(BodyTable bodies) {
    this.bodies = bodies;
  }

  /** Notes an overlap that is left after a step. {@code share} is the part by which a gives way. */
  void add(int a, int b, double nx, double ny, double depth, double share) {
    int at = members.size() / 2 * STRIDE;
    if (at == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * at);
    }
    members.add(a);
    members.add(b);
    // A body that hardly gives way to its neighbour is hardly slowed by it.
    double resistance = Math.min(1, depth / FULL_DEPTH);
    numbers[at + NX] = nx;
    numbers[at + NY] = ny;
    numbers[at + RESISTANCE_A] = resistance * Math.min(1, 2 * share);
    numbers[at + RESISTANCE_B] = resistance * Math.min(1, 2 - 2 * share);
    numbers[at + APART_X] = bodies.x[a] - bodies.x[b];
    numbers[at + APART_Y] = bodies.y[a] - bodies.y[b];
  }

  /** Slows the bodies that are still as the latest step left them, and forgets all jams. */
  void resist() {
    for (int i = 0, at = 0; i < members.size(); i += 2, at += STRIDE) {
      int a = members.get(i);
      int b = members.get(i + 1);
      double shift =
          Math.abs(bodies.x[a] - bodies.x[b] - numbers[at + APART_X])
              + Math.abs(bodies.y[a] - bodies.y[b] - numbers[at + APART_Y]);
      if (shift < LEAST_DEPTH && takesPart(a) && takesPart(b)) {
        slow(a, numbers[at + NX], numbers[at + NY], numbers[at + RESISTANCE_A]);
        slow(b, -numbers[at + NX], -numbers[at + NY], numbers[at + RESISTANCE_B]);
      }
    }
    members.clear();
  }

  private boolean takesPart(int body) {
    return bodies.isMobile(body) && !bodies.is(body, BodyFlags.REMOVED | BodyFlags.FRESH);
  }

  private void slow(int body, double nx, double ny, double resistance) {
    double speed = Math.min(0, bodies.vx[body] * nx + bodies.vy[body] * ny) * resistance;
    bodies.accelerate(body, -speed * nx, -speed * ny);
    double stride = bodies.strideX[body] * nx + bodies.strideY[body] * ny;
    if (stride < 0) {
      bodies.strideX[body] -= stride * resistance * nx;
      bodies.strideY[body] -= stride * resistance * ny;
    }
  }
}
