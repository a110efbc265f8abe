package dev.inlay.physics.internal.rigid;

import static dev.inlay.physics.internal.rigid.ContactSolver.ABSENT;
import static dev.inlay.physics.internal.rigid.ContactSolver.AX;
import static dev.inlay.physics.internal.rigid.ContactSolver.AY;
import static dev.inlay.physics.internal.rigid.ContactSolver.BODY;
import static dev.inlay.physics.internal.rigid.ContactSolver.CONTACT;
import static dev.inlay.physics.internal.rigid.ContactSolver.DX;
import static dev.inlay.physics.internal.rigid.ContactSolver.DY;
import static dev.inlay.physics.internal.rigid.ContactSolver.EASE_SPIN;
import static dev.inlay.physics.internal.rigid.ContactSolver.EASE_X;
import static dev.inlay.physics.internal.rigid.ContactSolver.EASE_Y;
import static dev.inlay.physics.internal.rigid.ContactSolver.FRICTION;
import static dev.inlay.physics.internal.rigid.ContactSolver.FRICTION_MASS;
import static dev.inlay.physics.internal.rigid.ContactSolver.GAP1;
import static dev.inlay.physics.internal.rigid.ContactSolver.GAP2;
import static dev.inlay.physics.internal.rigid.ContactSolver.GRIP_A;
import static dev.inlay.physics.internal.rigid.ContactSolver.GRIP_B;
import static dev.inlay.physics.internal.rigid.ContactSolver.IMPULSE1;
import static dev.inlay.physics.internal.rigid.ContactSolver.IMPULSE2;
import static dev.inlay.physics.internal.rigid.ContactSolver.IMPULSE_FRICTION;
import static dev.inlay.physics.internal.rigid.ContactSolver.INVERSE_DETERMINANT;
import static dev.inlay.physics.internal.rigid.ContactSolver.INVERSE_K11;
import static dev.inlay.physics.internal.rigid.ContactSolver.INVERSE_K22;
import static dev.inlay.physics.internal.rigid.ContactSolver.K11;
import static dev.inlay.physics.internal.rigid.ContactSolver.K12;
import static dev.inlay.physics.internal.rigid.ContactSolver.K22;
import static dev.inlay.physics.internal.rigid.ContactSolver.KEPT;
import static dev.inlay.physics.internal.rigid.ContactSolver.LEVER_A1;
import static dev.inlay.physics.internal.rigid.ContactSolver.LEVER_A2;
import static dev.inlay.physics.internal.rigid.ContactSolver.LEVER_B1;
import static dev.inlay.physics.internal.rigid.ContactSolver.LEVER_B2;
import static dev.inlay.physics.internal.rigid.ContactSolver.NX;
import static dev.inlay.physics.internal.rigid.ContactSolver.NY;
import static dev.inlay.physics.internal.rigid.ContactSolver.REBOUND1;
import static dev.inlay.physics.internal.rigid.ContactSolver.REBOUND2;
import static dev.inlay.physics.internal.rigid.ContactSolver.SPIN;
import static dev.inlay.physics.internal.rigid.ContactSolver.TOTAL_IMPULSE;
import static dev.inlay.physics.internal.rigid.ContactSolver.TURN;
import static dev.inlay.physics.internal.rigid.ContactSolver.VX;
import static dev.inlay.physics.internal.rigid.ContactSolver.VY;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Active bodies that touch one another, which are solved together and sleep together. */
public final class Island {
  private static final double SUBSTEPS_A_SECOND = 240;

  /**
   * A tall stack buckles unless its contacts are far stiffer than a heap needs. Stiffness comes
   * from short substeps, so an island gets up to this many times more while that is cheap.
   */
  private static final int MOST_REFINEMENT = 4;

  private static final int CHEAP_CONTACTS = 1200;

  /** Two points whose equations are more nearly the same than this are solved as one. */
  private static final double MOST_ALIKE = 0.999;

  public final IntList members = new IntList();

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final ContactSolver constraints = new ContactSolver();
  private final List<CachedContact> cachedContacts = new ArrayList<>();
  private int[] slots = {};
  private double dt;
  private boolean bounces;

  public Island(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
  }

  public void begin(double stepLength) {
    dt = stepLength;
    bounces = false;
    members.clear();
    cachedContacts.clear();
    constraints.clear();
  }

  public void add(int body) {
    members.add(body);
    if (slots.length < bodies.capacity()) {
      slots = Arrays.copyOf(slots, bodies.capacity());
    }
    slots[body] = constraints.addBody();
    BodyState state = bodies.state(body);
    double[] b = constraints.bodies;
    double inertia = state.mass * bodies.massData(body).inertia;
    b[slots[body] + EASE_X] = bodies.is(body, BodyFlags.LOCKED_X) ? 0 : 1 / state.mass;
    b[slots[body] + EASE_Y] = bodies.is(body, BodyFlags.LOCKED_Y) ? 0 : 1 / state.mass;
    b[slots[body] + EASE_SPIN] =
        bodies.is(body, BodyFlags.LOCKED_TURN) || inertia <= 0 ? 0 : 1 / inertia;
  }

  /** Adds a contact. Each of the pair's bodies must be a member, unless it cannot move. */
  public void add(CachedContact cached, Manifold manifold) {
    int one = fixtures.owner(cached.a);
    int other = fixtures.owner(cached.b);
    int p = bodies.isMobile(one) ? slots[one] : addImmovable(one);
    int q = bodies.isMobile(other) ? slots[other] : addImmovable(other);
    int at = constraints.addContact(p, q);
    cachedContacts.add(cached);
    double[] c = constraints.contacts;
    double nx = manifold.nx;
    double ny = manifold.ny;
    double armAx =
        manifold.firstX
            - manifold.aheadX
            - (bodies.isMobile(one) ? bodies.centerX(one) : bodies.x[one]);
    double armAy =
        manifold.firstY
            - manifold.aheadY
            - (bodies.isMobile(one) ? bodies.centerY(one) : bodies.y[one]);
    double armBx =
        manifold.firstX - (bodies.isMobile(other) ? bodies.centerX(other) : bodies.x[other]);
    double armBy =
        manifold.firstY - (bodies.isMobile(other) ? bodies.centerY(other) : bodies.y[other]);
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
    c[at + FRICTION] = Math.min(bodies.state(one).friction, bodies.state(other).friction);
    c[at + TOTAL_IMPULSE] = 0;
    findMasses(at, p, q);
    warmStart(cached, at);
    findRebounds(one, other, at);
  }

  public int contactCount() {
    return cachedContacts.size();
  }

  public CachedContact cached(int contact) {
    return cachedContacts.get(contact);
  }

  /** Whether the two pushed each other in the step, or touch at its end. */
  public boolean isTouching(int contact) {
    return constraints.contacts[CONTACT * contact + TOTAL_IMPULSE] > 0
        || constraints.leastGap(contact) <= Tolerances.TOUCHING;
  }

  /** Sets each member's velocity, and how far its centre moves and turns in this step. */
  public void solve() {
    if (cachedContacts.isEmpty()) {
      bodies.integrate(members.get(0), dt);
      return;
    }
    int refinement = Math.min(1 + members.size() / 3, CHEAP_CONTACTS / cachedContacts.size());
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
  private int addImmovable(int body) {
    int p = constraints.addBody();
    double[] b = constraints.bodies;
    Arrays.fill(b, p, p + BODY, 0);
    b[p + VX] = bodies.moveX[body] / dt;
    b[p + VY] = bodies.moveY[body] / dt;
    b[p + SPIN] = bodies.moveAngle[body] / dt;

    b[p + TURN] = -bodies.moveAngle[body];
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
  private void warmStart(CachedContact cached, int at) {
    double[] c = constraints.contacts;
    int points = c[at + GAP2] == ABSENT ? 1 : 2;
    boolean known = cached.points > 0 && cached.nx * c[at + NX] + cached.ny * c[at + NY] > 0.9;
    double first = known ? cached.firstForce : 0;
    double second = known ? cached.secondForce : 0;
    double toFirst = Math.abs(cached.firstArm - c[at + LEVER_A1]);
    if (points == 1) {
      first += second;
      second = 0;
    } else if (cached.points == 1 && Math.abs(cached.firstArm - c[at + LEVER_A2]) < toFirst) {
      second = first;
      first = 0;
    }
    c[at + IMPULSE1] = first;
    c[at + IMPULSE2] = second;
    c[at + IMPULSE_FRICTION] = known ? cached.frictionForce : 0;
    cached.points = points;
    cached.nx = c[at + NX];
    cached.ny = c[at + NY];
    cached.firstArm = c[at + LEVER_A1];
  }

  private void findRebounds(int one, int other, int at) {
    double[] c = constraints.contacts;
    double nx = c[at + NX];
    double ny = c[at + NY];
    double bounce = Math.max(bodies.state(one).bounce, bodies.state(other).bounce);
    double closing =
        (bodies.startVx[other] - bodies.startVx[one]) * nx
            + (bodies.startVy[other] - bodies.startVy[one]) * ny;
    double spinA = bodies.isMobile(one) ? bodies.angularVelocity[one] : bodies.moveAngle[one] / dt;
    double spinB =
        bodies.isMobile(other) ? bodies.angularVelocity[other] : bodies.moveAngle[other] / dt;
    double closing1 = closing - spinA * c[at + LEVER_A1] + spinB * c[at + LEVER_B1];
    double closing2 = closing - spinA * c[at + LEVER_A2] + spinB * c[at + LEVER_B2];
    // A bounce that gravity would undo within a step or two would only be jitter.
    double slowest = 1 + 2 * dt * Math.max(bodies.pull(one), bodies.pull(other));
    double least = Math.min(c[at + GAP1], c[at + GAP2]) + Tolerances.TOUCHING;
    boolean first = bounce * closing1 > slowest && c[at + GAP1] <= least;
    boolean second = bounce * closing2 > slowest && c[at + GAP2] <= least;
    c[at + REBOUND1] = first ? bounce * closing1 : 0;
    c[at + REBOUND2] = second ? bounce * closing2 : 0;
    bounces |= first || second;
  }

  private void load(double h) {
    double[] b = constraints.bodies;
    for (int i = 0; i < members.size(); i++) {
      int body = members.get(i);
      int p = slots[body];
      b[p + VX] = bodies.vx[body];
      b[p + VY] = bodies.vy[body];
      b[p + SPIN] = bodies.angularVelocity[body];
      b[p + DX] = 0;
      b[p + DY] = 0;
      b[p + TURN] = 0;
      b[p + AX] = bodies.ax[body];
      b[p + AY] = bodies.ay[body];
      b[p + KEPT] = bodies.keptAfterDrag(body, h);
    }
    double[] c = constraints.contacts;
    for (int at = 0; at < CONTACT * cachedContacts.size(); at += CONTACT) {
      c[at + IMPULSE1] *= h;
      c[at + IMPULSE2] *= h;
      c[at + IMPULSE_FRICTION] *= h;
    }
  }

  private void store(double h) {
    double[] b = constraints.bodies;
    for (int i = 0; i < members.size(); i++) {
      int body = members.get(i);
      int p = slots[body];
      bodies.vx[body] = b[p + VX];
      bodies.vy[body] = b[p + VY];
      bodies.angularVelocity[body] = b[p + SPIN];
      bodies.moveX[body] = b[p + DX];
      bodies.moveY[body] = b[p + DY];
      bodies.moveAngle[body] = b[p + TURN];
    }
    double[] c = constraints.contacts;
    double perSecond = 1 / h;
    for (int i = 0; i < cachedContacts.size(); i++) {
      CachedContact cached = cachedContacts.get(i);
      cached.firstForce = c[CONTACT * i + IMPULSE1] * perSecond;
      cached.secondForce = c[CONTACT * i + IMPULSE2] * perSecond;
      cached.frictionForce = c[CONTACT * i + IMPULSE_FRICTION] * perSecond;
    }
  }

  private static double inverse(double value) {
    return value > 1e-18 ? 1 / value : 0;
  }
}
