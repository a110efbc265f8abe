package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.graphics.internal.paint.FastTrig;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Works out world poses at one moment. The parents that were used last are kept, since siblings
 * tend to be drawn one after another.
 */
final class WorldPoses {
  private static final int KEPT = 64;

  private final Poses poses;
  private final Hierarchy hierarchy;
  private final WorldPose[] parents = new WorldPose[KEPT];

  /** For each of {@link #parents}: its row, plus the {@link #epoch} in which it was worked out. */
  private final long[] keys = new long[KEPT];

  private final WorldPose result = new WorldPose();
  private long epoch;
  private double behind;
  private @Nullable FollowedPoses followed;

  WorldPoses(Poses poses) {
    this.poses = poses;
    hierarchy = poses.hierarchy();
    Arrays.setAll(parents, i -> new WorldPose());
    forget();
  }

  /** Chooses the fraction of the latest step, and the rounding that applies. */
  void begin(double fraction, @Nullable FollowedPoses rounding) {
    behind = 1 - fraction;
    followed = rounding == null || rounding.isEmpty() ? null : rounding;
    forget();
  }

  /** The rounding that applies, if any. */
  @Nullable FollowedPoses followed() {
    return followed;
  }

  /** Forgets the kept poses, since a game's code may have moved something. */
  void forget() {
    epoch += 1L << Integer.SIZE;
  }

  /** A row's pose, in an object that holds it until the next call. */
  WorldPose of(int row) {
    if (hierarchy.parent(row) == Hierarchy.NONE) {
      computeRoot(row, result);
    } else {
      computeChild(row, result);
    }
    return result;
  }

  private WorldPose ofParent(int row) {
    int slot = row & (KEPT - 1);
    WorldPose pose = parents[slot];
    if (keys[slot] != epoch + row) {
      if (hierarchy.parent(row) == Hierarchy.NONE) {
        computeRoot(row, pose);
      } else {
        computeChild(row, pose);
      }
      pose.findMatrix();
      keys[slot] = epoch + row;
    }
    return pose;
  }

  private void computeRoot(int row, WorldPose out) {
    double lag = poses.lag(row, behind);
    place(row, poses.laggedX(row, lag), poses.laggedY(row, lag), out);
    out.angle = poses.laggedRotation(row, lag);
    out.scaleX = poses.scale(row, 0, behind);
    out.scaleY = poses.scale(row, 1, behind);
    out.skewed = false;
  }

  /** {@code out} may be the very object that holds the parent's pose. */
  private void computeChild(int row, WorldPose out) {
    WorldPose parent = ofParent(hierarchy.parent(row));
    double lag = poses.lag(row, behind);
    double x = poses.laggedX(row, lag);
    double y = poses.laggedY(row, lag);
    place(row, parent.x + parent.a * x + parent.c * y, parent.y + parent.b * x + parent.d * y, out);
    combine(
        parent,
        poses.laggedRotation(row, lag),
        poses.scale(row, 0, behind),
        poses.scale(row, 1, behind),
        out);
  }

  private void place(int row, double x, double y, WorldPose out) {
    out.x = followed == null ? x : followed.drawnX(poses, row, x);
    out.y = followed == null ? y : followed.drawnY(poses, row, y);
  }

  private static void combine(
      WorldPose parent, double angle, double scaleX, double scaleY, WorldPose out) {
    out.skewed =
        parent.skewed || (angle != 0 && Math.abs(parent.scaleX) != Math.abs(parent.scaleY));
    if (out.skewed) {
      multiply(parent, angle, scaleX, scaleY, out);
    } else {
      out.angle = parent.angle + (parent.scaleX * parent.scaleY < 0 ? -angle : angle);
      out.scaleX = parent.scaleX * scaleX;
      out.scaleY = parent.scaleY * scaleY;
    }
  }

  private static void multiply(
      WorldPose parent, double angle, double scaleX, double scaleY, WorldPose out) {
    double cos = FastTrig.cos(angle);
    double sin = FastTrig.sin(angle);
    double a = (parent.a * cos + parent.c * sin) * scaleX;
    double b = (parent.b * cos + parent.d * sin) * scaleX;
    out.c = (parent.c * cos - parent.a * sin) * scaleY;
    out.d = (parent.d * cos - parent.b * sin) * scaleY;
    out.a = a;
    out.b = b;
  }
}
