package dev.inlay.graphics.internal.scene;

import dev.inlay.geom.Affine;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.FastTrig;

/** An entity's pose with all of its ancestors' applied. */
public final class WorldPose {
  public double x;
  public double y;
  double angle;
  double scaleX;
  double scaleY;

  /** True where a stretched ancestor has a turned child. Only the matrix describes that. */
  boolean skewed;

  // The matrix, named as in Affine. It is valid after findMatrix().
  double a;
  double b;
  double c;
  double d;

  /** Works out the matrix, which drawing a sprite does not need. */
  void findMatrix() {
    if (!skewed) {
      double cos = angle == 0 ? 1 : FastTrig.cos(angle);
      double sin = angle == 0 ? 0 : FastTrig.sin(angle);
      a = cos * scaleX;
      b = sin * scaleX;
      c = -sin * scaleY;
      d = cos * scaleY;
    }
  }

  /** The transform from the entity's coordinates to the world's. */
  Affine toAffine() {
    findMatrix();
    return new Affine(a, b, c, d, x, y);
  }

  /** Takes a state from the world's coordinates to the entity's. */
  void enter(DrawState state) {
    findMatrix();
    state.concat(a, b, c, d, x, y);
  }
}
