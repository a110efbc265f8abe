package dev.inlay.physics;

import static dev.inlay.physics.Constraints.ABSENT;
import static dev.inlay.physics.Constraints.AX;
import static dev.inlay.physics.Constraints.AY;
import static dev.inlay.physics.Constraints.BODY;
import static dev.inlay.physics.Constraints.CONTACT;
import static dev.inlay.physics.Constraints.DX;
import static dev.inlay.physics.Constraints.DY;
import static dev.inlay.physics.Constraints.EASE_SPIN;
import static dev.inlay.physics.Constraints.EASE_X;
import static dev.inlay.physics.Constraints.EASE_Y;
import static dev.inlay.physics.Constraints.FRICTION;
import static dev.inlay.physics.Constraints.FRICTION_MASS;
import static dev.inlay.physics.Constraints.GAP1;
import static dev.inlay.physics.Constraints.GAP2;
import static dev.inlay.physics.Constraints.GRIP_A;
import static dev.inlay.physics.Constraints.GRIP_B;
import static dev.inlay.physics.Constraints.IMPULSE1;
import static dev.inlay.physics.Constraints.IMPULSE2;
import static dev.inlay.physics.Constraints.IMPULSE_FRICTION;
import static dev.inlay.physics.Constraints.INVERSE_DETERMINANT;
import static dev.inlay.physics.Constraints.INVERSE_K11;
import static dev.inlay.physics.Constraints.INVERSE_K22;
import static dev.inlay.physics.Constraints.K11;
import static dev.inlay.physics.Constraints.K12;
import static dev.inlay.physics.Constraints.K22;
import static dev.inlay.physics.Constraints.KEPT;
import static dev.inlay.physics.Constraints.LEVER_A1;
import static dev.inlay.physics.Constraints.LEVER_A2;
import static dev.inlay.physics.Constraints.LEVER_B1;
import static dev.inlay.physics.Constraints.LEVER_B2;
import static dev.inlay.physics.Constraints.NX;
import static dev.inlay.physics.Constraints.NY;
import static dev.inlay.physics.Constraints.REBOUND1;
import static dev.inlay.physics.Constraints.REBOUND2;
import static dev.inlay.physics.Constraints.SPIN;
import static dev.inlay.physics.Constraints.TOTAL_IMPULSE;
import static dev.inlay.physics.Constraints.TURN;
import static dev.inlay.physics.Constraints.VX;
import static dev.inlay.physics.Constraints.VY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Active bodies that touch one another, which are solved together and sleep together. */
final class Island {
  private static final double SUBSTEPS_A_SECOND = 240;

  /**
   * A tall stack buckles unless its contacts are far stiffer than a heap needs. Stiffness comes
   * from short substeps, so an island gets up to this many times more while that is cheap.
   */
  private static final int MOST_REFINEMENT = 4;

  private static final int CHEAP_CONTACTS = 1200;

  /** Two points whose equations are more nearly the same than this are solved as one. */
  private static final double MOST_ALIKE = 0.999;

  final List<Rigid> members = new ArrayList<>();

  private final Rigids rigids;
  private final Pieces pieces;
  private final Constraints constraints = new Constraints();
  private final List<Pair> pairs = new ArrayList<>();
  private double dt;
  private boolean bounces;

  Island(Space space) {
    rigids = space.rigids;
    pieces = space.pieces;
  }

  void begin(double stepLength) {
    dt = stepLength;
    bounces = false;
    members.clear();
    pairs.clear();
    constraints.clear();
  }

  void add(Rigid rigid) {
    members.add(rigid);
    rigid.slot = constraints.addBody();
    Body body = rigid.body;
    double[] b = constraints.bodies;
    double inertia = body.mass * rigid.massData.inertia;
    b[rigid.slot + EASE_X] = rigid.is(State.LOCKED_X) ? 0 : 1 / body.mass;
    b[rigid.slot + EASE_Y] = rigid.is(State.LOCKED_Y) ? 0 : 1 / body.mass;
    b[rigid.slot + EASE_SPIN] = rigid.is(State.LOCKED_TURN) || inertia <= 0 ? 0 : 1 / inertia;
  }

  /** Adds a contact. Each of the pair's bodies must be a member, unless it cannot move. */
  void add(Pair pair, Manifold manifold) {
    Rigid one = rigids.object(pieces.owner(pair.a));
    Rigid other = rigids.object(pieces.owner(pair.b));
    int p = rigids.isMobile(one.row) ? one.slot : addImmovable(one);
    int q = rigids.isMobile(other.row) ? other.slot : addImmovable(other);
    int at = constraints.addContact(p, q);
    pairs.add(pair);
    double[] c = constraints.contacts;
    double nx = manifold.nx;
    double ny = manifold.ny;
    double armAx = manifold.firstX - manifold.aheadX - one.pivotX();
    double armAy = manifold.firstY - manifold.aheadY - one.pivotY();
    double armBx = manifold.firstX - other.pivotX();
    double armBy = manifold.firstY - other.pivotY();
    double spanX = manifold.secondX - manifold.firstX;
    double spanY = manifold.secondY - manifold.firstY;
    double span = spanX * ny - spanY * nx;
    double rise = (spanX * nx + spanY * ny) / 2;
    c[at + NX] = nx;
    c[at + NY] = ny;
    c[at + LEVER_A1] = armAx * ny - armAy * nx;
    c[at + LEVER_B1] = armBx * ny - armBy * nx;
    c[at + LEVER_A2] = c[at + LEVER_A1] + span;
    c[at + LEVER_B2] = c[at + LEVER_B1] + span;
    c[at + GRIP_A] = armAx * nx + armAy * ny + rise;
    c[at + GRIP_B] = armBx * nx + armBy * ny + rise;
    c[at + GAP1] = manifold.firstGap;
    c[at + GAP2] = manifold.count == 2 ? manifold.secondGap : ABSENT;
    c[at + FRICTION] = Math.min(one.body.friction, other.body.friction);
    c[at + TOTAL_IMPULSE] = 0;
    findMasses(at, p, q);
    recall(pair, at);
    findRebounds(one, other, at);
  }

  int contactCount() {
    return pairs.size();
  }

  Pair pair(int contact) {
    return pairs.get(contact);
  }

  /** Whether the two pushed each other in the step, or touch at its end. */
  boolean isTouching(int contact) {
    return constraints.contacts[CONTACT * contact + TOTAL_IMPULSE] > 0
        || constraints.leastGap(contact) <= RealisticSolver.TOUCHING;
  }

  /** Sets each member's velocity, and how far its centre moves and turns in this step. */
  void solve() {
    if (pairs.isEmpty()) {
      rigids.fly(members.get(0).row, dt);
      return;
    }
    int refinement = Math.min(1 + members.size() / 3, CHEAP_CONTACTS / pairs.size());
    int substeps = (int) Math.max(1, Math.min(16, Math.ceil(dt * SUBSTEPS_A_SECOND - 0.01)));
    substeps *= Math.max(1, Math.min(MOST_REFINEMENT, refinement));
    double h = dt / substeps;
    load(h);
    constraints.solve(substeps, h);
    if (bounces) {
      constraints.bounce();
    }
    store(h);
  }

  /** Gaps were measured with the platform already turned, so it starts that far back. */
  private int addImmovable(Rigid rigid) {
    int p = constraints.addBody();
    double[] b = constraints.bodies;
    Arrays.fill(b, p, p + BODY, 0);
    b[p + VX] = rigids.moveX[rigid.row] / dt;
    b[p + VY] = rigids.moveY[rigid.row] / dt;
    b[p + SPIN] = rigids.turn[rigid.row] / dt;

    b[p + TURN] = -rigids.turn[rigid.row];
    b[p + KEPT] = 1;
    return p;
  }

  private void findMasses(int at, int p, int q) {
    double[] b = constraints.bodies;
    double[] c = constraints.contacts;
    double easeX = b[p + EASE_X] + b[q + EASE_X];
    double easeY = b[p + EASE_Y] + b[q + EASE_Y];
    double spinA = b[p + EASE_SPIN];
    double spinB = b[q + EASE_SPIN];
    double xx = c[at + NX] * c[at + NX];
    double ease = easeX * xx + easeY * (1 - xx);
    double a1 = c[at + LEVER_A1];
    double b1 = c[at + LEVER_B1];
    double a2 = c[at + LEVER_A2];
    double b2 = c[at + LEVER_B2];
    double k11 = ease + spinA * a1 * a1 + spinB * b1 * b1;
    double k12 = ease + spinA * a1 * a2 + spinB * b1 * b2;
    double k22 = ease + spinA * a2 * a2 + spinB * b2 * b2;
    if (c[at + GAP2] != ABSENT && k12 * k12 >= MOST_ALIKE * k11 * k22) {
      c[at + LEVER_A1] = (a1 + a2) / 2;
      c[at + LEVER_B1] = (b1 + b2) / 2;
      c[at + GAP1] = Math.min(c[at + GAP1], c[at + GAP2]);
      c[at + GAP2] = ABSENT;
      k11 = (k11 + 2 * k12 + k22) / 4;
    }
    boolean single = c[at + GAP2] == ABSENT;
    double grip =
        easeX * (1 - xx)
            + easeY * xx
            + spinA * c[at + GRIP_A] * c[at + GRIP_A]
            + spinB * c[at + GRIP_B] * c[at + GRIP_B];
    c[at + K11] = k11;
    c[at + K12] = single ? 0 : k12;
    c[at + K22] = single ? 0 : k22;
    c[at + INVERSE_DETERMINANT] = single ? 0 : 1 / (k11 * k22 - k12 * k12);
    c[at + INVERSE_K11] = inverse(k11);
    c[at + INVERSE_K22] = single ? 0 : 1 / k22;
    c[at + FRICTION_MASS] = inverse(grip);
  }

  /** Starts from the forces of the step before, matching points by where they are on the body. */
  private void recall(Pair pair, int at) {
    double[] c = constraints.contacts;
    int points = c[at + GAP2] == ABSENT ? 1 : 2;
    boolean known = pair.points > 0 && pair.nx * c[at + NX] + pair.ny * c[at + NY] > 0.9;
    double first = known ? pair.firstForce : 0;
    double second = known ? pair.secondForce : 0;
    double toFirst = Math.abs(pair.firstArm - c[at + LEVER_A1]);
    if (points == 1) {
      first += second;
      second = 0;
    } else if (pair.points == 1 && Math.abs(pair.firstArm - c[at + LEVER_A2]) < toFirst) {
      second = first;
      first = 0;
    }
    c[at + IMPULSE1] = first;
    c[at + IMPULSE2] = second;
    c[at + IMPULSE_FRICTION] = known ? pair.frictionForce : 0;
    pair.points = points;
    pair.nx = c[at + NX];
    pair.ny = c[at + NY];
    pair.firstArm = c[at + LEVER_A1];
  }

  private void findRebounds(Rigid one, Rigid other, int at) {
    double[] c = constraints.contacts;
    double nx = c[at + NX];
    double ny = c[at + NY];
    double bounce = Math.max(one.body.bounce, other.body.bounce);
    double closing =
        (rigids.startVx[other.row] - rigids.startVx[one.row]) * nx
            + (rigids.startVy[other.row] - rigids.startVy[one.row]) * ny;
    double spinA = rigids.isMobile(one.row) ? rigids.spin[one.row] : rigids.turn[one.row] / dt;
    double spinB =
        rigids.isMobile(other.row) ? rigids.spin[other.row] : rigids.turn[other.row] / dt;
    double closing1 = closing - spinA * c[at + LEVER_A1] + spinB * c[at + LEVER_B1];
    double closing2 = closing - spinA * c[at + LEVER_A2] + spinB * c[at + LEVER_B2];
    // A bounce that gravity would undo within a step or two would only be jitter.
    double slowest = 1 + 2 * dt * Math.max(rigids.pull(one.row), rigids.pull(other.row));
    double least = Math.min(c[at + GAP1], c[at + GAP2]) + RealisticSolver.TOUCHING;
    boolean first = bounce * closing1 > slowest && c[at + GAP1] <= least;
    boolean second = bounce * closing2 > slowest && c[at + GAP2] <= least;
    c[at + REBOUND1] = first ? bounce * closing1 : 0;
    c[at + REBOUND2] = second ? bounce * closing2 : 0;
    bounces |= first || second;
  }

  private void load(double h) {
    double[] b = constraints.bodies;
    for (int i = 0; i < members.size(); i++) {
      Rigid rigid = members.get(i);
      int p = rigid.slot;
      b[p + VX] = rigids.vx[rigid.row];
      b[p + VY] = rigids.vy[rigid.row];
      b[p + SPIN] = rigids.spin[rigid.row];
      b[p + DX] = 0;
      b[p + DY] = 0;
      b[p + TURN] = 0;
      b[p + AX] = rigids.ax[rigid.row];
      b[p + AY] = rigids.ay[rigid.row];
      b[p + KEPT] = rigids.keptAfterDrag(rigid.row, h);
    }
    double[] c = constraints.contacts;
    for (int at = 0; at < CONTACT * pairs.size(); at += CONTACT) {
      c[at + IMPULSE1] *= h;
      c[at + IMPULSE2] *= h;
      c[at + IMPULSE_FRICTION] *= h;
    }
  }

  private void store(double h) {
    double[] b = constraints.bodies;
    for (int i = 0; i < members.size(); i++) {
      Rigid rigid = members.get(i);
      int p = rigid.slot;
      rigids.vx[rigid.row] = b[p + VX];
      rigids.vy[rigid.row] = b[p + VY];
      rigids.spin[rigid.row] = b[p + SPIN];
      rigids.moveX[rigid.row] = b[p + DX];
      rigids.moveY[rigid.row] = b[p + DY];
      rigids.turn[rigid.row] = b[p + TURN];
    }
    double[] c = constraints.contacts;
    double perSecond = 1 / h;
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      pair.firstForce = c[CONTACT * i + IMPULSE1] * perSecond;
      pair.secondForce = c[CONTACT * i + IMPULSE2] * perSecond;
      pair.frictionForce = c[CONTACT * i + IMPULSE_FRICTION] * perSecond;
    }
  }

  private static double inverse(double value) {
    return value > 1e-18 ? 1 / value : 0;
  }
}
