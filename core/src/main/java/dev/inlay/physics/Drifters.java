package dev.inlay.physics;

import dev.inlay.ecs.internal.Poses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the bodies that only have a velocity and a spin. Those are copied into one flat array, so
 * that a step touches none of such an entity's objects.
 */
final class Drifters {
  private final List<Membership> members = new ArrayList<>();
  private Poses poses = new Poses();
  private int[] rows = new int[16];
  private double[] motions = new double[48];

  void add(Membership member) {
    member.drifterSlot = members.size();
    members.add(member);
    poses = Poses.of(member.entity.transform());
    if (3 * members.size() > motions.length) {
      motions = Arrays.copyOf(motions, 2 * motions.length);
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    copyMotion(member);
  }

  void remove(Membership member) {
    Membership last = members.remove(members.size() - 1);

    if (last != member) {
      last.drifterSlot = member.drifterSlot;
      members.set(last.drifterSlot, last);

      copyMotion(last);
    }
    member.drifterSlot = -1;
  }

  void copyMotion(Membership member) {
    rows[member.drifterSlot] = Poses.rowOf(member.entity.transform());
    int at = 3 * member.drifterSlot;
    motions[at] = member.body.vx;
    motions[at + 1] = member.body.vy;
    motions[at + 2] = member.body.spin;
  }

  void advance(double dt, boolean worldPaused) {
    double[] motion = motions;
    for (int i = 0, count = members.size(); i < count; i++) {
      int at = 3 * i;
      boolean moves = motion[at] != 0 || motion[at + 1] != 0 || motion[at + 2] != 0;
      if (moves && !(worldPaused && members.get(i).entity.isPaused())) {
        poses.shift(rows[i], motion[at] * dt, motion[at + 1] * dt, motion[at + 2] * dt);
      }
    }
  }
}
