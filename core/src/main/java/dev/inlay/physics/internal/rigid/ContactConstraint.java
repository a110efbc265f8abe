package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Tolerances;

/**
 * Keeps two bodies from entering each other at one or two points, with Coulomb friction. The method
 * is sequential impulses (Catto, "Iterative Dynamics with Temporal Coherence", 2005).
 *
 * <p>The normal n points from B to A, and the tangent is t = (-ny, nx). With r from a body's centre
 * to a point, that point's arm is r × n. Normal and arms stay fixed through the step, so the normal
 * velocity and the separation are both linear:
 *
 * <pre>
 * vn = (vA - vB) · n + wA * armA - wB * armB
 * separation = baseSeparation + (dA - dB) · n + deltaAngleA * armA - deltaAngleB * armB
 * </pre>
 */
final class ContactConstraint {
  /** The fastest that an overlap is pushed apart, in pixels per second. */
  private static final double MAX_PUSH_SPEED = 120;

  /** Bodies that close faster than this, in pixels per second, meet in a hard impact. */
  private static final double HARD_IMPACT_SPEED = 120;

  /** Two points are merged if k12² / (k11 k22) is above this, since K is then nearly singular. */
  private static final double MAX_COUPLING = 0.999;

  /** The least cosine between two steps' normals for the earlier impulses to be of use. */
  private static final double MIN_NORMAL_AGREEMENT = 0.9;

  // The two bodies' places in the island, and the pair that the contact is of.
  int indexA;
  int indexB;
  int fixtureA;
  int fixtureB;
  int pair;

  boolean twoPoints;

  /** Whether the bodies meet too fast for a spring, which would let a part of the blow through. */
  private boolean hardImpact;

  double nx;
  double ny;
  private double armA1;
  private double armB1;
  private double baseSeparation1;
  private double separation1;
  private double normalImpulse1;

  /** 1 / k11. */
  private double normalMass1;

  // Both points lie on one tangent, so one impulse serves for the friction of both.
  private double tangentArmA;
  private double tangentArmB;
  private double tangentMass;
  private double tangentImpulse;
  private double friction;

  /** The tangent velocity that a unit normal impulse at the first point adds. */
  private double kt1;

  /** The sum over all passes, which is above zero if the bodies have pushed each other. */
  private double totalNormalImpulse;

  private double armA2;
  private double armB2;
  private double baseSeparation2;
  private double separation2;
  private double normalImpulse2;
  private double normalMass2;
  private double kt2;

  // K = J M⁻¹ Jᵀ: kij is the normal velocity that point i gains from a unit impulse at point j.
  private double k11;
  private double k12;
  private double k22;
  private double invDeterminant;

  // The normal velocity that each point must have after a bounce, or zero for no bounce.
  private double restitutionBias1;
  private double restitutionBias2;

  /** Takes the geometry from a manifold, and works out the effective masses. */
  void prepare(SolverBody a, SolverBody b, Manifold manifold) {
    nx = manifold.nx;
    ny = manifold.ny;
    double rax = manifold.firstX - manifold.aheadX - a.centerX;
    double ray = manifold.firstY - manifold.aheadY - a.centerY;
    double rbx = manifold.firstX - b.centerX;
    double rby = manifold.firstY - b.centerY;
    armA1 = rax * ny - ray * nx;
    armB1 = rbx * ny - rby * nx;
    tangentArmA = rax * nx + ray * ny;
    tangentArmB = rbx * nx + rby * ny;
    baseSeparation1 = manifold.firstGap;

    double invMassX = a.invMassX + b.invMassX;
    double invMassY = a.invMassY + b.invMassY;
    double invMassNormal = invMassX * nx * nx + invMassY * ny * ny;
    k11 = invMassNormal + a.invInertia * armA1 * armA1 + b.invInertia * armB1 * armB1;
    twoPoints = manifold.count == 2;
    if (twoPoints) {
      prepareSecondPoint(a, b, manifold, invMassNormal);
    }
    normalMass1 = inverse(k11);
    tangentMass =
        inverse(
            invMassX * ny * ny
                + invMassY * nx * nx
                + a.invInertia * tangentArmA * tangentArmA
                + b.invInertia * tangentArmB * tangentArmB);
    double skew = (invMassY - invMassX) * nx * ny;
    kt1 = skew + a.invInertia * tangentArmA * armA1 + b.invInertia * tangentArmB * armB1;
    kt2 = skew + a.invInertia * tangentArmA * armA2 + b.invInertia * tangentArmB * armB2;
    friction = a.friction < b.friction ? a.friction : b.friction;
    hardImpact = (a.vx - b.vx) * nx + (a.vy - b.vy) * ny < -HARD_IMPACT_SPEED;
    totalNormalImpulse = 0;
    updateSeparations(a, b);
  }

  private void prepareSecondPoint(
      SolverBody a, SolverBody b, Manifold manifold, double invMassNormal) {
    double spanX = manifold.secondX - manifold.firstX;
    double spanY = manifold.secondY - manifold.firstY;
    double armChange = spanX * ny - spanY * nx;
    double toMidpoint = (spanX * nx + spanY * ny) / 2;
    armA2 = armA1 + armChange;
    armB2 = armB1 + armChange;
    tangentArmA += toMidpoint;
    tangentArmB += toMidpoint;
    baseSeparation2 = manifold.secondGap;
    k12 = invMassNormal + a.invInertia * armA1 * armA2 + b.invInertia * armB1 * armB2;
    k22 = invMassNormal + a.invInertia * armA2 * armA2 + b.invInertia * armB2 * armB2;
    if (k12 * k12 < MAX_COUPLING * k11 * k22) {
      normalMass2 = 1 / k22;
      invDeterminant = 1 / (k11 * k22 - k12 * k12);
    } else {
      twoPoints = false;
      armA1 = (armA1 + armA2) / 2;
      armB1 = (armB1 + armB2) / 2;
      baseSeparation1 = Math.min(baseSeparation1, baseSeparation2);
      k11 = (k11 + 2 * k12 + k22) / 4;
    }
  }

  /**
   * Newton's law of restitution: a point that closes at speed v must part at e * v. Returns whether
   * either point bounces.
   */
  boolean prepareRestitution(SolverBody a, SolverBody b, double dt) {
    double restitution = a.restitution > b.restitution ? a.restitution : b.restitution;
    restitutionBias1 = 0;
    restitutionBias2 = 0;
    if (restitution == 0) {
      return false;
    }
    // A bounce that gravity would undo within a step or two would only be jitter.
    double pull = Math.max(Math.abs(a.ax) + Math.abs(a.ay), Math.abs(b.ax) + Math.abs(b.ay));
    double minSpeed = 1 + 2 * dt * pull;
    double parting1 = -restitution * normalVelocity(a, b, armA1, armB1);
    // Of a tilted box's two points, only the nearer one hits.
    if (parting1 > minSpeed
        && (!twoPoints || baseSeparation1 <= baseSeparation2 + Tolerances.TOUCHING)) {
      restitutionBias1 = parting1;
    }
    if (twoPoints && baseSeparation2 <= baseSeparation1 + Tolerances.TOUCHING) {
      double parting2 = -restitution * normalVelocity(a, b, armA2, armB2);
      restitutionBias2 = parting2 > minSpeed ? parting2 : 0;
    }
    return restitutionBias1 + restitutionBias2 > 0;
  }

  /**
   * Takes over the forces of the previous step, which {@link #scaleImpulses} turns into impulses
   * once the substep is known.
   */
  void loadForces(CachedContact cached) {
    boolean valid = cached.points > 0 && cached.nx * nx + cached.ny * ny > MIN_NORMAL_AGREEMENT;
    normalImpulse1 = valid ? cached.normalForce1 : 0;
    normalImpulse2 = valid ? cached.normalForce2 : 0;
    tangentImpulse = valid ? cached.tangentForce : 0;
    if (!twoPoints) {
      normalImpulse1 += normalImpulse2;
      normalImpulse2 = 0;
    } else if (cached.points == 1
        && Math.abs(cached.armA1 - armA2) < Math.abs(cached.armA1 - armA1)) {
      normalImpulse2 = normalImpulse1;
      normalImpulse1 = 0;
    }
  }

  void scaleImpulses(double h) {
    normalImpulse1 *= h;
    normalImpulse2 *= h;
    tangentImpulse *= h;
  }

  void storeForces(CachedContact cached, double invH) {
    cached.points = twoPoints ? 2 : 1;
    cached.nx = nx;
    cached.ny = ny;
    cached.armA1 = armA1;
    cached.normalForce1 = normalImpulse1 * invH;
    cached.normalForce2 = normalImpulse2 * invH;
    cached.tangentForce = tangentImpulse * invH;
  }

  /** Applies the impulses of the previous substep again, as a first guess. */
  void warmStart(SolverBody a, SolverBody b) {
    apply(
        a,
        b,
        normalImpulse1 + normalImpulse2,
        tangentImpulse,
        normalImpulse1 * armA1 + normalImpulse2 * armA2,
        normalImpulse1 * armB1 + normalImpulse2 * armB2);
  }

  /** Solves with a bias that pushes an overlap apart like a spring. See {@link Softness}. */
  void push(
      SolverBody a,
      SolverBody b,
      double invH,
      double biasRate,
      double massScale,
      boolean withFriction) {
    double scale = hardImpact ? 1 : massScale;
    if (twoPoints) {
      solveTwoPoints(
          a,
          b,
          bias(separation1, invH, biasRate),
          bias(separation2, invH, biasRate),
          scale,
          withFriction);
    } else {
      solveOnePoint(a, b, bias(separation1, invH, biasRate), scale, withFriction);
    }
  }

  /** Solves rigidly and with no push, which takes the spring's velocity out again. */
  void relax(SolverBody a, SolverBody b, double invH) {
    updateSeparations(a, b);
    if (twoPoints) {
      solveTwoPoints(
          a, b, positivePart(separation1) * invH, positivePart(separation2) * invH, 1, true);
    } else {
      solveOnePoint(a, b, positivePart(separation1) * invH, 1, true);
    }
  }

  /** Makes the points part at their speeds of restitution, if the bodies did meet. */
  void applyRestitution(SolverBody a, SolverBody b) {
    if (totalNormalImpulse == 0) {
      return;
    }
    // The bounce is a frictionless impulse of its own, which must not warm start the next step.
    double resting1 = normalImpulse1;
    double resting2 = normalImpulse2;

    normalImpulse1 = 0;
    normalImpulse2 = 0;

    if (restitutionBias1 > 0 && restitutionBias2 > 0) {
      solveTwoPoints(a, b, -restitutionBias1, -restitutionBias2, 1, false);
    } else if (restitutionBias1 > 0) {
      solveOnePoint(a, b, -restitutionBias1, 1, false);
    } else {
      double shortfall = restitutionBias2 - normalVelocity(a, b, armA2, armB2);
      double impulse = positivePart(normalMass2 * shortfall);
      apply(a, b, impulse, 0, impulse * armA2, impulse * armB2);
    }
    normalImpulse1 = resting1;
    normalImpulse2 = resting2;
  }

  /** Whether the bodies pushed each other in the step, or touch at its end. */
  boolean isTouching() {
    return totalNormalImpulse > 0
        || separation1 <= Tolerances.TOUCHING
        || (twoPoints && separation2 <= Tolerances.TOUCHING);
  }

  private void updateSeparations(SolverBody a, SolverBody b) {
    double moved = (a.dx - b.dx) * nx + (a.dy - b.dy) * ny;
    separation1 = baseSeparation1 + moved + (a.deltaAngle * armA1 - b.deltaAngle * armB1);
    if (twoPoints) {
      separation2 = baseSeparation2 + moved + (a.deltaAngle * armA2 - b.deltaAngle * armB2);
    }
  }

  /**
   * The constraint is vn + bias ≥ 0. A gap may close within the substep and no faster (a
   * speculative contact), and an overlap must shrink.
   */
  private static double bias(double separation, double invH, double biasRate) {
    double gap = positivePart(separation);
    double push = (separation - gap) * biasRate;
    return gap * invH + (push < -MAX_PUSH_SPEED ? -MAX_PUSH_SPEED : push);
  }

  /** λ = max(0, massScale * (λ₀ - m * (vn + bias))). */
  private void solveOnePoint(
      SolverBody a, SolverBody b, double bias, double massScale, boolean withFriction) {
    double error = normalVelocity(a, b, armA1, armB1) + bias;
    double total = positivePart(massScale * (normalImpulse1 - normalMass1 * error));
    double impulse = total - normalImpulse1;
    normalImpulse1 = total;
    totalNormalImpulse += total;
    double tangent = withFriction ? solveFriction(slip(a, b) + kt1 * impulse, total) : 0;
    apply(a, b, impulse, tangent, impulse * armA1, impulse * armB1);
  }

  /**
   * Solves both points at once, so that neither is favoured and a level box stays level. This is
   * the linear complementarity problem λ ≥ 0, K λ - r ≥ 0, λ · (K λ - r) = 0, where r = massScale *
   * (K λ₀ - vn - bias).
   *
   * <p>λ1 is what it would be with both points pushing, or with the first alone, or zero. An
   * impulse at the second point relieves the first if k12 > 0, so then the lesser of the two is the
   * right one, and otherwise the greater. λ2 follows from λ1.
   */
  private void solveTwoPoints(
      SolverBody a,
      SolverBody b,
      double bias1,
      double bias2,
      double massScale,
      boolean withFriction) {
    double error1 = normalVelocity(a, b, armA1, armB1) + bias1;
    double error2 = normalVelocity(a, b, armA2, armB2) + bias2;
    double r1 = massScale * (k11 * normalImpulse1 + k12 * normalImpulse2 - error1);
    double r2 = massScale * (k12 * normalImpulse1 + k22 * normalImpulse2 - error2);
    double together = (k22 * r1 - k12 * r2) * invDeterminant;
    double alone = r1 * normalMass1;
    double spread = Math.copySign(together - alone, k12);
    double total1 = positivePart((together + alone - spread) / 2);
    double total2 = positivePart((r2 - k12 * total1) * normalMass2);
    double impulse1 = total1 - normalImpulse1;
    double impulse2 = total2 - normalImpulse2;
    normalImpulse1 = total1;
    normalImpulse2 = total2;
    totalNormalImpulse += total1 + total2;
    double tangent =
        withFriction
            ? solveFriction(slip(a, b) + kt1 * impulse1 + kt2 * impulse2, total1 + total2)
            : 0;
    apply(
        a,
        b,
        impulse1 + impulse2,
        tangent,
        impulse1 * armA1 + impulse2 * armA2,
        impulse1 * armB1 + impulse2 * armB2);
  }

  /**
   * Coulomb's law: λt = clamp(λt₀ - m * vt, ±friction * λn). Returns the change of λt. The slip vt
   * counts the new normal impulse in advance, so that the bodies are written only once.
   */
  private double solveFriction(double slip, double normalImpulse) {
    double total = clampMagnitude(tangentImpulse - tangentMass * slip, friction * normalImpulse);
    double impulse = total - tangentImpulse;
    tangentImpulse = total;
    return impulse;
  }

  private double slip(SolverBody a, SolverBody b) {
    return (a.vy - b.vy) * nx
        - (a.vx - b.vx) * ny
        + (a.angularVelocity * tangentArmA - b.angularVelocity * tangentArmB);
  }

  private double normalVelocity(SolverBody a, SolverBody b, double armA, double armB) {
    return (a.vx - b.vx) * nx
        + (a.vy - b.vy) * ny
        + (a.angularVelocity * armA - b.angularVelocity * armB);
  }

  /** Applies impulses along the normal and the tangent, given the normal impulse's moments. */
  private void apply(
      SolverBody a, SolverBody b, double normal, double tangent, double momentA, double momentB) {
    double x = normal * nx - tangent * ny;
    double y = normal * ny + tangent * nx;
    a.vx += a.invMassX * x;
    a.vy += a.invMassY * y;
    a.angularVelocity += a.invInertia * (momentA + tangent * tangentArmA);
    b.vx -= b.invMassX * x;
    b.vy -= b.invMassY * y;
    b.angularVelocity -= b.invInertia * (momentB + tangent * tangentArmB);
  }

  /** max(0, value), without a branch to mispredict or the cost of Math.max's care for NaN. */
  private static double positivePart(double value) {
    return (value + Math.abs(value)) / 2;
  }

  /** The value clamped to ±limit, likewise without a branch. */
  private static double clampMagnitude(double value, double limit) {
    return (Math.abs(value + limit) - Math.abs(value - limit)) / 2;
  }

  private static double inverse(double value) {
    return value > 1e-18 ? 1 / value : 0;
  }
}
