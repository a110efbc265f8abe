package dev.inlay.physics.internal.rigid;

import java.util.Arrays;

/**
 * One island's bodies and contacts as flat arrays, and the passes that solve them. The method is
 * the soft step of Box2D 3: short substeps, each with a warm start, a pass that treats overlap as a
 * stiff, damped spring, and a pass that takes the spring's energy out again. A contact's two points
 * are solved together, so that a symmetric stack stays symmetric.
 */
public final class ContactSolver {
  // A body: its velocity, how far it has gone in this step, its inverse masses, and its forces.
  public static final int VX = 0;
  public static final int VY = 1;
  public static final int SPIN = 2;
  public static final int DX = 3;
  public static final int DY = 4;
  public static final int TURN = 5;
  public static final int EASE_X = 6;
  public static final int EASE_Y = 7;
  public static final int EASE_SPIN = 8;
  public static final int AX = 9;
  public static final int AY = 10;
  public static final int KEPT = 11;
  public static final int BODY = 12;

  // A contact: its normal, each point's lever on each body, and the same for friction.
  public static final int NX = 0;
  public static final int NY = 1;
  public static final int LEVER_A1 = 2;
  public static final int LEVER_B1 = 3;
  public static final int LEVER_A2 = 4;
  public static final int LEVER_B2 = 5;
  public static final int GRIP_A = 6;
  public static final int GRIP_B = 7;
  public static final int IMPULSE1 = 8;
  public static final int IMPULSE2 = 9;
  public static final int IMPULSE_FRICTION = 10;
  public static final int GAP1 = 11;
  public static final int GAP2 = 12;

  // How much an impulse at one point speeds up each point, and the inverses of that.
  public static final int K11 = 13;
  public static final int K12 = 14;
  public static final int K22 = 15;
  public static final int INVERSE_DETERMINANT = 16;
  public static final int INVERSE_K11 = 17;
  public static final int INVERSE_K22 = 18;
  public static final int FRICTION_MASS = 19;
  public static final int FRICTION = 20;
  public static final int TOTAL_IMPULSE = 21;
  public static final int REBOUND1 = 22;
  public static final int REBOUND2 = 23;
  public static final int CONTACT = 24;

  /** The gap of a second point that is not there. */
  public static final double ABSENT = 1e30;

  /** The spring's frequency in radians per substep, and its damping ratio. */
  private static final double STIFFNESS = 1.57;

  private static final double DAMPING = 10;

  /** The fastest that an overlap is pushed apart, in pixels a second. */
  private static final double FASTEST_PUSH = 120;

  /**
   * Neighbouring contacts share a body, so each would wait for the one before. Taking them in turn
   * from a few far-apart stretches lets the processor work on several at once.
   */
  private static final int LANES = 4;

  public double[] bodies = new double[16 * BODY];
  public double[] contacts = new double[16 * CONTACT];

  /** For each contact, where its two bodies start in {@link #bodies}. */
  public int[] bodyIndices = new int[32];

  public int bodyCount;
  public int contactCount;

  public void clear() {
    bodyCount = 0;
    contactCount = 0;
  }

  /** Returns where the new body starts. */
  public int addBody() {
    if (BODY * ++bodyCount > bodies.length) {
      bodies = Arrays.copyOf(bodies, 2 * bodies.length);
    }
    return BODY * (bodyCount - 1);
  }

  /** Returns where the new contact starts. */
  public int addContact(int a, int b) {
    if (2 * ++contactCount > bodyIndices.length) {
      bodyIndices = Arrays.copyOf(bodyIndices, 2 * bodyIndices.length);
      contacts = Arrays.copyOf(contacts, 2 * contacts.length);
    }
    bodyIndices[2 * contactCount - 2] = a;
    bodyIndices[2 * contactCount - 1] = b;
    return CONTACT * (contactCount - 1);
  }

  public void solve(int substeps, double h) {
    double spring = STIFFNESS * (2 * DAMPING + STIFFNESS);
    double pushRate = STIFFNESS / (2 * DAMPING + STIFFNESS) / h;
    for (int i = 0; i < substeps; i++) {
      accelerate(h);
      warmStart();
      pass(1 / h, pushRate, spring / (1 + spring));
      advance(h);
      pass(1 / h, 0, 1);
    }
  }

  /** Gives each contact that pushed the speed apart that its bounce calls for. */
  public void bounce() {
    double[] b = bodies;
    double[] c = contacts;
    for (int i = 0; i < contactCount; i++) {
      int at = CONTACT * i;
      if ((c[at + REBOUND1] > 0 || c[at + REBOUND2] > 0) && c[at + TOTAL_IMPULSE] > 0) {
        int p = bodyIndices[2 * i];
        int q = bodyIndices[2 * i + 1];
        double speed = (b[p + VX] - b[q + VX]) * c[at + NX] + (b[p + VY] - b[q + VY]) * c[at + NY];
        double speed1 = speed + b[p + SPIN] * c[at + LEVER_A1] - b[q + SPIN] * c[at + LEVER_B1];
        double speed2 = speed + b[p + SPIN] * c[at + LEVER_A2] - b[q + SPIN] * c[at + LEVER_B2];
        double lack1 = c[at + REBOUND1] > 0 ? c[at + REBOUND1] - speed1 : -ABSENT;
        double lack2 = c[at + REBOUND2] > 0 ? c[at + REBOUND2] - speed2 : -ABSENT;
        double first = firstImpulse(c, at, lack1, lack2);
        apply(at, p, q, first, secondImpulse(c, at, lack2, first), 0);
      }
    }
  }

  /** The narrower of a contact's gaps, after the moves so far. */
  public double leastGap(int contact) {
    double[] b = bodies;
    double[] c = contacts;
    int at = CONTACT * contact;
    int p = bodyIndices[2 * contact];
    int q = bodyIndices[2 * contact + 1];
    double first = c[at + GAP1] + b[p + TURN] * c[at + LEVER_A1] - b[q + TURN] * c[at + LEVER_B1];
    double second = c[at + GAP2] + b[p + TURN] * c[at + LEVER_A2] - b[q + TURN] * c[at + LEVER_B2];
    return Math.min(first, second)
        + (b[p + DX] - b[q + DX]) * c[at + NX]
        + (b[p + DY] - b[q + DY]) * c[at + NY];
  }

  private void accelerate(double h) {
    double[] b = bodies;
    for (int p = 0, end = BODY * bodyCount; p < end; p += BODY) {
      b[p + VX] = (b[p + VX] + b[p + AX] * h) * b[p + KEPT];
      b[p + VY] = (b[p + VY] + b[p + AY] * h) * b[p + KEPT];
      b[p + SPIN] *= b[p + KEPT];
    }
  }

  private void advance(double h) {
    double[] b = bodies;
    for (int p = 0, end = BODY * bodyCount; p < end; p += BODY) {
      b[p + DX] += b[p + VX] * h;
      b[p + DY] += b[p + VY] * h;
      b[p + TURN] += b[p + SPIN] * h;
    }
  }

  private void warmStart() {
    double[] c = contacts;
    for (int i = 0; i < contactCount; i++) {
      int at = CONTACT * i;
      double friction = c[at + IMPULSE_FRICTION];
      apply(
          at,
          bodyIndices[2 * i],
          bodyIndices[2 * i + 1],
          c[at + IMPULSE1],
          c[at + IMPULSE2],
          friction);
    }
  }

  private void pass(double perSubstep, double pushRate, double softness) {

    int lane = (contactCount + LANES - 1) / LANES;
    for (int turn = 0; turn < lane * LANES; turn++) {
      int i = (turn & (LANES - 1)) * lane + turn / LANES;
      if (i < contactCount) {
        solveContact(i, perSubstep, pushRate, softness);
      }
    }
  }

  private void solveContact(int i, double perSubstep, double pushRate, double softness) {
    double[] b = bodies;
    double[] c = contacts;
    int at = CONTACT * i;
    int p = bodyIndices[2 * i];
    int q = bodyIndices[2 * i + 1];
    double nx = c[at + NX];
    double ny = c[at + NY];
    double leverA1 = c[at + LEVER_A1];
    double leverB1 = c[at + LEVER_B1];
    double leverA2 = c[at + LEVER_A2];
    double leverB2 = c[at + LEVER_B2];
    double parted = (b[p + DX] - b[q + DX]) * nx + (b[p + DY] - b[q + DY]) * ny;
    double gap1 = c[at + GAP1] + parted + b[p + TURN] * leverA1 - b[q + TURN] * leverB1;
    double gap2 = c[at + GAP2] + parted + b[p + TURN] * leverA2 - b[q + TURN] * leverB2;

    // An open gap may close within the substep, and no faster. An overlap is pushed apart.
    double bias1 = gap1 > 0 ? gap1 * perSubstep : Math.max(gap1 * pushRate, -FASTEST_PUSH);
    double bias2 = gap2 > 0 ? gap2 * perSubstep : Math.max(gap2 * pushRate, -FASTEST_PUSH);
    double old1 = c[at + IMPULSE1];
    double old2 = c[at + IMPULSE2];
    double vx = b[p + VX] - b[q + VX];
    double vy = b[p + VY] - b[q + VY];
    double spinA = b[p + SPIN];
    double spinB = b[q + SPIN];
    double speed = vx * nx + vy * ny;
    // A hard blow is taken rigidly, since the spring would let a share of it through.
    double share = speed < -FASTEST_PUSH ? 1 : softness;
    double lack1 = c[at + K11] * old1 + c[at + K12] * old2 - bias1;
    double lack2 = c[at + K12] * old1 + c[at + K22] * old2 - bias2;
    lack1 = (lack1 - speed - (spinA * leverA1 - spinB * leverB1)) * (gap1 > 0 ? 1 : share);
    lack2 = (lack2 - speed - (spinA * leverA2 - spinB * leverB2)) * (gap2 > 0 ? 1 : share);
    double new1 = firstImpulse(c, at, lack1, lack2);
    double new2 = secondImpulse(c, at, lack2, new1);
    c[at + IMPULSE1] = new1;
    c[at + IMPULSE2] = new2;
    c[at + TOTAL_IMPULSE] += new1 + new2;
    double push1 = new1 - old1;
    double push2 = new2 - old2;
    spinA += b[p + EASE_SPIN] * (push1 * leverA1 + push2 * leverA2);
    spinB -= b[q + EASE_SPIN] * (push1 * leverB1 + push2 * leverB2);

    // Both points lie on one tangent, so one impulse serves for the friction of both.
    double slip = vy * nx - vx * ny + spinA * c[at + GRIP_A] - spinB * c[at + GRIP_B];
    double most = c[at + FRICTION] * (new1 + new2);
    double oldFriction = c[at + IMPULSE_FRICTION];
    double friction = Math.max(-most, Math.min(most, oldFriction - slip * c[at + FRICTION_MASS]));
    c[at + IMPULSE_FRICTION] = friction;
    double drag = friction - oldFriction;
    double pushX = (push1 + push2) * nx - drag * ny;
    double pushY = (push1 + push2) * ny + drag * nx;
    b[p + VX] += b[p + EASE_X] * pushX;
    b[p + VY] += b[p + EASE_Y] * pushY;
    b[p + SPIN] = spinA + b[p + EASE_SPIN] * drag * c[at + GRIP_A];
    b[q + VX] -= b[q + EASE_X] * pushX;
    b[q + VY] -= b[q + EASE_Y] * pushY;
    b[q + SPIN] = spinB - b[q + EASE_SPIN] * drag * c[at + GRIP_B];
  }

  /**
   * The first of two impulses that make up the speed each point lacks, given that neither may pull.
   * It is the least of what it would be with both pushing and what it would be alone, or nothing.
   */
  private static double firstImpulse(double[] c, int at, double lack1, double lack2) {
    double together = (c[at + K22] * lack1 - c[at + K12] * lack2) * c[at + INVERSE_DETERMINANT];
    double partner = c[at + K11] * lack2 - c[at + K12] * lack1;
    double alone = lack1 * c[at + INVERSE_K11];
    if (together >= 0 && partner >= 0) {
      return together;
    }
    return alone > 0 && c[at + K12] * alone >= lack2 ? alone : 0;
  }

  private static double secondImpulse(double[] c, int at, double lack2, double first) {
    return Math.max(0, (lack2 - c[at + K12] * first) * c[at + INVERSE_K22]);
  }

  private void apply(int at, int p, int q, double first, double second, double friction) {
    double[] b = bodies;
    double[] c = contacts;
    double pushX = (first + second) * c[at + NX] - friction * c[at + NY];
    double pushY = (first + second) * c[at + NY] + friction * c[at + NX];
    double twistA =
        first * c[at + LEVER_A1] + second * c[at + LEVER_A2] + friction * c[at + GRIP_A];
    double twistB =
        first * c[at + LEVER_B1] + second * c[at + LEVER_B2] + friction * c[at + GRIP_B];
    b[p + VX] += b[p + EASE_X] * pushX;
    b[p + VY] += b[p + EASE_Y] * pushY;
    b[p + SPIN] += b[p + EASE_SPIN] * twistA;
    b[q + VX] -= b[q + EASE_X] * pushX;
    b[q + VY] -= b[q + EASE_Y] * pushY;
    b[q + SPIN] -= b[q + EASE_SPIN] * twistB;
  }
}
