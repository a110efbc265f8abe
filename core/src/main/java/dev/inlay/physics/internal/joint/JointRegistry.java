package dev.inlay.physics.internal.joint;

import dev.inlay.physics.Joint;
import dev.inlay.physics.JointBroken;
import dev.inlay.physics.internal.rigid.Constraint;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The joints of one scene. Before a step it drops those that are gone and wakes the bodies of those
 * that have changed. After a step it announces those that broke.
 */
public final class JointRegistry {
  private record Entry(Joint handle, JointConstraint constraint) {}

  private final BodyTable bodies;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Constraint> inStep = new ArrayList<>();

  public JointRegistry(BodyTable bodies) {
    this.bodies = bodies;
  }

  public void add(Joint handle, JointConstraint joint) {
    entries.add(new Entry(handle, joint));
    setExempt(joint, true);
  }

  /** Whether the joint has been neither removed nor broken, and both its bodies are still there. */
  public boolean isAttached(JointConstraint joint) {
    return !joint.removed && joint.a.isPresent() && joint.b.isPresent();
  }

  /** The attached joints that pass a test, oldest first. */
  public List<Joint> find(Predicate<Joint> test) {
    return entries.stream()
        .filter(entry -> isAttached(entry.constraint))
        .map(Entry::handle)
        .filter(test)
        .toList();
  }

  /** Takes a joint off its bodies. Its entry goes before the next step. */
  public void remove(JointConstraint joint) {
    if (!joint.removed) {
      joint.removed = true;
      setExempt(joint, false);
    }
  }

  public void setCollideConnected(JointConstraint joint, boolean collide) {
    if (collide != joint.collideConnected && !joint.removed) {
      setExempt(joint, false);
      joint.collideConnected = collide;
      setExempt(joint, true);
      joint.changed = true;
    }
    joint.collideConnected = collide;
  }

  /** Drops the joints that are gone. This comes before the bodies are filed for a step. */
  public void prune() {
    int kept = 0;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (isAttached(entry.constraint)) {
        entries.set(kept++, entry);
      } else {
        remove(entry.constraint);
        wake(entry.constraint);
      }
    }
    while (entries.size() > kept) {
      entries.remove(entries.size() - 1);
    }
    inStep.clear();
  }

  /** Returns the joints for the solver, once the bodies are ready for the step. */
  public List<Constraint> beginStep() {
    for (int i = 0; i < entries.size(); i++) {
      JointConstraint joint = entries.get(i).constraint;
      joint.beginStep(bodies);
      if (joint.changed || joint.preventsSleep()) {
        joint.changed = false;
        wake(joint);
      }
      inStep.add(joint);
    }
    return inStep;
  }

  /** Removes the joints that broke in the step, and tells the entities at their ends. */
  public void announceBreaks() {
    for (int i = 0; i < entries.size(); i++) {
      JointConstraint joint = entries.get(i).constraint;
      if (joint.broken && !joint.removed) {
        remove(joint);
        JointBroken event = new JointBroken(entries.get(i).handle);
        joint.a.entity.emit(event);
        if (joint.b.entity != joint.a.entity) {
          joint.b.entity.emit(event);
        }
      }
    }
  }

  private void wake(JointConstraint joint) {
    wake(joint.a.state);
    wake(joint.b.state);
  }

  private void wake(BodyState state) {
    if (state.filedIn() == bodies) {
      bodies.disturb(state.row);
    }
  }

  /** Starts or ends the joint's part in keeping its two bodies from colliding. */
  private static void setExempt(JointConstraint joint, boolean exempt) {
    if (!joint.collideConnected && joint.a.state != joint.b.state) {
      joint.a.state.setJointedTo(joint.b.state, exempt);
      joint.b.state.setJointedTo(joint.a.state, exempt);
    }
  }
}
