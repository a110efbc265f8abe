package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.shape.Trigonometry;

/** Works out a pose in the world from the rows of an entity and its ancestors. */
final class WorldPose {
  double x;
  double y;
  double angle;
  double scaleX;
  double scaleY;

  /** The marks of the row and of all its ancestors. */
  int marks;

  /** The row of the topmost ancestor, or the row itself if it has no parent. */
  int root;

  private final Poses poses;
  private final Hierarchy hierarchy;

  // Siblings are read one after another, so the latest sine and cosine are often right again.
  private double cachedAngle;
  private double cos = 1;
  private double sin;

  WorldPose(Poses poses) {
    this.poses = poses;
    hierarchy = poses.hierarchy();
  }

  /** Becomes the world pose of a row. */
  void read(int row) {
    x = poses.x(row, 0);
    y = poses.y(row, 0);
    angle = poses.rotation(row, 0);
    scaleX = poses.scale(row, 0, 0);
    scaleY = poses.scale(row, 1, 0);
    marks = poses.marksOf(row);
    root = row;
    for (int above = hierarchy.parent(row);
        above != Hierarchy.NONE;
        above = hierarchy.parent(above)) {
      double factorX = poses.scale(above, 0, 0);
      double factorY = poses.scale(above, 1, 0);
      setAngle(poses.rotation(above, 0));
      double scaledX = x * factorX;
      double scaledY = y * factorY;
      x = poses.x(above, 0) + scaledX * cos - scaledY * sin;
      y = poses.y(above, 0) + scaledX * sin + scaledY * cos;
      angle = cachedAngle + (factorX * factorY < 0 ? -angle : angle);
      scaleX *= factorX;
      scaleY *= factorY;
      marks |= poses.marksOf(above);
      root = above;
    }
  }

  /** Sets {@link #x} and {@link #y} to a point of the world, relative to the row's parent. */
  void toLocal(int row, double worldX, double worldY) {
    int parent = hierarchy.parent(row);
    if (parent == Hierarchy.NONE) {
      x = worldX;
      y = worldY;
      return;
    }
    toLocal(parent, worldX, worldY);
    double dx = x - poses.x(parent, 0);
    double dy = y - poses.y(parent, 0);
    double factorX = poses.scale(parent, 0, 0);
    double factorY = poses.scale(parent, 1, 0);
    setAngle(poses.rotation(parent, 0));
    x = factorX == 0 ? 0 : (dx * cos + dy * sin) / factorX;
    y = factorY == 0 ? 0 : (dy * cos - dx * sin) / factorY;
  }

  private void setAngle(double radians) {
    if (radians != cachedAngle) {
      cachedAngle = radians;
      cos = Trigonometry.cos(radians);
      sin = Trigonometry.sin(radians);
    }
  }
}
