package dev.inlay.physics.internal.shape;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;

/** Checks vector arguments, since one NaN would spread to every body that it touched. */
public final class Vectors {
  private Vectors() {}

  /** Returns the vector, or throws {@link IllegalArgumentException} if it is not finite. */
  public static Vec finite(String what, Object owner, Vec value) {
    Arguments.finite(what, owner, value.x());
    Arguments.finite(what, owner, value.y());
    return value;
  }
}
