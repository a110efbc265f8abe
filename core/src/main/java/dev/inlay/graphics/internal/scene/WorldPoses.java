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
  private final double[] local = new double[5];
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
    compute(row, result);
    return result;
  }

  private WorldPose ofParent(int row) {
    int slot = row & (KEPT - 1);
    WorldPose pose = parents[slot];
    if (keys[slot] != epoch + row) {
      compute(row, pose);
      pose.findMatrix();
      keys[slot] = epoch + row;
    }
    return pose;
  }

  private void compute(int row, WorldPose out) {
    int parentRow = hierarchy.parent(row);
    if (parentRow == Hierarchy.NONE) {
      poses.sample(row, behind, local, 0);
      out.x = local[0];
      out.y = local[1];
      out.angle = local[2];
      out.scaleX = local[3];
      out.scaleY = local[4];
      out.skewed = false;
    } else {
      combine(ofParent(parentRow), row, out);
    }
    if (followed != null) {
      out.x = followed.drawnX(poses, row, out.x);
      out.y = followed.drawnY(poses, row, out.y);
    }
  }

  /** {@code out} may be the very object that {@code parent} is. */
  private void combine(WorldPose parent, int row, WorldPose out) {
    poses.sample(row, behind, local, 0);
    double x = local[0];
    double y = local[1];
    double angle = local[2];
    double scaleX = local[3];
    double scaleY = local[4];
    out.x = parent.x + parent.a * x + parent.c * y;
    out.y = parent.y + parent.b * x + parent.d * y;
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
