package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Solves one island's constraints by the "soft step" of Box2D v3 (Catto, "Solver2D", 2024). The
 * step is cut into substeps, since short steps converge better than many iterations (Macklin et
 * al., "Small Steps in Physics Simulation", 2019). Each substep does this:
 *
 * <ol>
 *   <li>Integrate the velocities, and warm start with the impulses of the previous substep.
 *   <li>Push: solve each constraint once as a stiff spring, which corrects errors in position.
 *   <li>Integrate the positions.
 *   <li>Relax: solve each constraint once rigidly, so that the correction leaves no velocity
 *       behind.
 * </ol>
 *
 * <p>Bodies and contacts are pooled objects, so a steady step allocates nothing.
 */
final class SoftStepSolver {
  /**
   * Contacts are found body by body, so neighbours share a body and each would wait for the result
   * of the one before. Taking them in turn from this many stretches of the list lets the processor
   * work on several at once.
   */
  private static final int LANES = 4;

  /**
   * Friction is solved in each relax, as in Box2D. Up to this many contacts it is also solved in
   * each push, which is more exact when a body starts to slide.
   */
  private static final int MAX_CONTACTS_FOR_EXTRA_FRICTION = 1200;

  final List<Constraint> joints = new ArrayList<>();

  private final IntList bouncing = new IntList();
  private SolverBody[] bodies = {};
  private ContactConstraint[] contacts = {};
  private int[] order = {};
  private int bodyCount;
  private int contactCount;

  void clear() {
    bodyCount = 0;
    contactCount = 0;
    bouncing.clear();
    joints.clear();
  }

  /** Returns the index of a new body, which the caller fills in. */
  int addBody() {
    if (bodyCount == bodies.length) {
      bodies = grow(bodies, SolverBody::new);
    }
    return bodyCount++;
  }

  SolverBody body(int index) {
    return bodies[index];
  }

  /** Adds a contact between the bodies at two indices, for a step of length dt. */
  ContactConstraint addContact(int indexA, int indexB, Manifold manifold, double dt) {
    if (contactCount == contacts.length) {
      contacts = grow(contacts, ContactConstraint::new);
      order = new int[contacts.length];
    }
    ContactConstraint contact = contacts[contactCount];
    contact.indexA = indexA;
    contact.indexB = indexB;
    contact.prepare(bodies[indexA], bodies[indexB], manifold);
    if (contact.prepareRestitution(bodies[indexA], bodies[indexB], dt)) {
      bouncing.add(contactCount);
    }
    contactCount++;
    return contact;
  }

  int contactCount() {
    return contactCount;
  }

  ContactConstraint contact(int index) {
    return contacts[index];
  }

  void solve(Substeps substeps) {
    double h = substeps.h;
    interleave();
    for (int i = 0; i < joints.size(); i++) {
      joints.get(i).prepare(h, substeps.jointSoftness);
    }
    for (int substep = 0; substep < substeps.count; substep++) {
      // A joint turns with its bodies, which rules out the quicker warm start.
      if (substep == 0 || !joints.isEmpty()) {
        integrateVelocities(h);
        warmStart(substep == 0 ? h : 1);
      } else {
        integrateVelocitiesAndWarmStart(h);
      }
      push(1 / h, substeps.contactSoftness);
      integratePositions(h);
      relax(1 / h);
    }
    applyRestitution();
  }

  private void interleave() {
    int lane = (contactCount + LANES - 1) / LANES;
    int next = 0;
    for (int start = 0; start < lane; start++) {
      for (int i = start; i < contactCount; i += lane) {
        order[next++] = i;
      }
    }
  }

  private void integrateVelocities(double h) {
    for (int i = 0; i < bodyCount; i++) {
      bodies[i].integrateVelocity(h);
    }
  }

  private void integrateVelocitiesAndWarmStart(double h) {
    for (int i = 0; i < bodyCount; i++) {
      bodies[i].integrateVelocityAndWarmStart(h);
    }
  }

  private void integratePositions(double h) {
    for (int i = 0; i < bodyCount; i++) {
      bodies[i].integratePosition(h);
    }
  }

  private void warmStart(double impulseScale) {
    for (int i = 0; i < joints.size(); i++) {
      joints.get(i).warmStart();
    }
    for (int i = 0; i < contactCount; i++) {
      ContactConstraint contact = contacts[i];
      contact.scaleImpulses(impulseScale);
      contact.warmStart(bodies[contact.indexA], bodies[contact.indexB]);
    }
  }

  // Contacts come after joints, so that where the two disagree, nothing goes through a wall.
  private void push(double invH, Softness softness) {
    for (int i = 0; i < joints.size(); i++) {
      joints.get(i).push();
    }
    double biasRate = softness.biasRate;
    double massScale = softness.massScale;
    boolean withFriction = contactCount <= MAX_CONTACTS_FOR_EXTRA_FRICTION;
    for (int i = 0; i < contactCount; i++) {
      ContactConstraint contact = contacts[order[i]];
      contact.push(
          bodies[contact.indexA], bodies[contact.indexB], invH, biasRate, massScale, withFriction);
    }
  }

  private void relax(double invH) {
    for (int i = 0; i < joints.size(); i++) {
      joints.get(i).relax();
    }
    for (int i = 0; i < contactCount; i++) {
      ContactConstraint contact = contacts[order[i]];
      contact.relax(bodies[contact.indexA], bodies[contact.indexB], invH);
    }
  }

  private void applyRestitution() {
    for (int i = 0; i < bouncing.size(); i++) {
      ContactConstraint contact = contacts[bouncing.get(i)];
      contact.applyRestitution(bodies[contact.indexA], bodies[contact.indexB]);
    }
  }

  private static <T> T[] grow(T[] pool, Supplier<T> factory) {
    T[] grown = Arrays.copyOf(pool, Math.max(16, pool.length + pool.length / 2));
    for (int i = pool.length; i < grown.length; i++) {
      grown[i] = factory.get();
    }
    return grown;
  }
}
