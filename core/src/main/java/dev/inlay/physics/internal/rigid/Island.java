package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;

/**
 * Mobile bodies that are connected by contacts or joints, and so are solved together and sleep
 * together. An immovable body connects nothing. The island carries values from the tables to the
 * {@link SoftStepSolver} and back.
 */
final class Island {
  /** The bodies' rows. */
  final IntList members = new IntList();

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final WarmStarts warmStarts;
  private final SoftStepSolver solver = new SoftStepSolver();
  private final Substeps substeps = new Substeps();

  /** Each member's index in the solver, by row. */
  private int[] indices = {};

  private double dt;
  private boolean held;
  private boolean driven;

  Island(Space space, WarmStarts warmStarts) {
    this.warmStarts = warmStarts;
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
  }

  void beginStep(double stepLength) {
    dt = stepLength;

    if (indices.length < bodies.capacity()) {
      indices = new int[bodies.capacity()];
    }
  }

  void clear() {
    held = false;
    driven = false;
    members.clear();
    solver.clear();
  }

  /** Whether a contact, or a joint to something immovable, may be holding the island still. */
  boolean isHeld() {
    return held;
  }

  /** Whether a moving platform or a joint keeps the island going. */
  boolean isDriven() {
    return driven;
  }

  void addMember(int row) {
    members.add(row);
    indices[row] = solver.addBody();
    SolverBody body = solver.body(indices[row]);
    body.invMassX = bodies.is(row, BodyFlags.LOCKED_X) ? 0 : bodies.invMass[row];
    body.invMassY = bodies.is(row, BodyFlags.LOCKED_Y) ? 0 : bodies.invMass[row];
    body.invInertia = bodies.is(row, BodyFlags.LOCKED_TURN) ? 0 : bodies.invInertia[row];
    body.centerX = bodies.centerX(row);
    body.centerY = bodies.centerY(row);
    body.row = row;
    body.weightless = !bodies.hasGravity(row);
    body.listens = bodies.is(row, BodyFlags.LISTENS);
    body.dx = 0;
    body.dy = 0;
    body.deltaAngle = 0;
    body.ax = bodies.ax[row];
    body.ay = bodies.ay[row];
    body.angularAcceleration = bodies.angularAcceleration[row];
    body.maxSpeed = bodies.maxSpeed[row];
    body.friction = bodies.friction[row];
    body.restitution = bodies.restitution[row];
    loadVelocity(row, body);
  }

  /** Adds a contact, whose mobile bodies must be members. The pair is numbered as a's. */
  void addContact(CachedContact cached, int pair, Manifold manifold) {
    int indexA = indexOf(fixtures.owner(cached.a));
    int indexB = indexOf(fixtures.owner(cached.b));
    ContactConstraint contact = solver.addContact(indexA, indexB, manifold, dt);
    contact.fixtureA = cached.a;
    contact.fixtureB = cached.b;
    contact.pair = pair;
    contact.loadForces(cached);
    held = true;
  }

  /** Adds a joint, whose mobile bodies must be members. */
  void addJoint(Constraint joint) {
    int rowA = joint.rowA();
    int rowB = joint.rowB();
    int indexA = rowA == Constraint.IMMOVABLE ? solver.addBody() : indices[rowA];
    int indexB = rowB == Constraint.IMMOVABLE ? solver.addBody() : indices[rowB];
    joint.attach(solver.body(indexA), solver.body(indexB), bodies, dt);
    solver.joints.add(joint);
    held |= rowA == Constraint.IMMOVABLE || rowB == Constraint.IMMOVABLE;
    driven |= joint.preventsSleep();
  }

  /** Sets each member's velocity and its move in this step, and reports the contacts that touch. */
  void solve() {
    warmStarts.markSolved(members);
    if (solver.contactCount() == 0 && solver.joints.isEmpty()) {
      bodies.integrate(members.get(0), dt);
      return;
    }
    substeps.choose(dt, members.size(), solver.contactCount(), solver.joints.size(), massRatio());
    for (int i = 0; i < members.size(); i++) {
      int row = members.get(i);
      SolverBody body = solver.body(indices[row]);
      // A PreCollision handler may have changed the velocity since the body was added.
      loadVelocity(row, body);
      body.damping = bodies.keptAfterDrag(row, substeps.h);
    }
    solver.solve(substeps);
    for (int i = 0; i < members.size(); i++) {
      store(members.get(i));
    }
    double invH = 1 / substeps.h;
    for (int i = 0; i < solver.contactCount(); i++) {
      warmStarts.store(solver.contact(i), invH);
    }
    for (int i = 0; i < solver.contactCount(); i++) {
      ContactConstraint contact = solver.contact(i);
      if (contact.isTouching()) {
        report(contact);
      }
    }
  }

  /** Each contact has its own copy of an immovable body, so that none waits for another's write. */
  private int indexOf(int row) {
    if (bodies.isMobile(row)) {
      return indices[row];
    }
    int index = solver.addBody();
    SolverBody body = solver.body(index);
    body.setImmovable(bodies.moveX[row] / dt, bodies.moveY[row] / dt, bodies.moveAngle[row] / dt);
    // The manifold was found with the platform already turned, so it starts that far back.
    body.deltaAngle = -bodies.moveAngle[row];
    body.row = row;
    body.weightless = false;
    body.listens = bodies.is(row, BodyFlags.LISTENS);
    body.centerX = bodies.x[row];
    body.centerY = bodies.y[row];
    body.friction = bodies.friction[row];
    body.restitution = bodies.restitution[row];
    driven |= bodies.isMoving(row);
    return index;
  }

  private double massRatio() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < members.size(); i++) {
      double invMass = bodies.invMass[members.get(i)];
      least = invMass < least ? invMass : least;
      most = invMass > most ? invMass : most;
    }
    return most / least;
  }

  private void loadVelocity(int row, SolverBody body) {
    body.vx = bodies.vx[row];
    body.vy = bodies.vy[row];
    body.angularVelocity = bodies.angularVelocity[row];
  }

  private void store(int row) {
    SolverBody body = solver.body(indices[row]);
    body.limitSpeed();
    bodies.vx[row] = body.vx;
    bodies.vy[row] = body.vy;
    bodies.angularVelocity[row] = body.angularVelocity;
    bodies.moveX[row] = body.dx;
    bodies.moveY[row] = body.dy;
    bodies.moveAngle[row] = body.deltaAngle;
  }

  private void report(ContactConstraint contact) {
    SolverBody a = solver.body(contact.indexA);
    SolverBody b = solver.body(contact.indexB);
    if (a.weightless
        && b.weightless
        && !fixtures.isOneWay(contact.fixtureA)
        && !fixtures.isOneWay(contact.fixtureB)) {
      space.grounds.addWalls(a.row, b.row, contact.nx, contact.ny);
    } else {
      addGround(a.row, contact.fixtureB, contact.nx, contact.ny);
      addGround(b.row, contact.fixtureA, -contact.nx, -contact.ny);
    }
    if (a.listens || b.listens) {
      space.events.report(contact.fixtureA, contact.pair, contact.nx, contact.ny, 0);
    }
  }

  private void addGround(int body, int otherFixture, double nx, double ny) {
    if (bodies.isMobile(body)) {
      space.grounds.add(body, otherFixture, nx, ny);
    }
  }
}
