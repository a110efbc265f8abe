package dev.inlay.physics;

import dev.inlay.geom.Vec;

/** A side of a body, as seen on screen however the body is turned. */
public enum Side {
  TOP,
  BOTTOM,
  LEFT,
  RIGHT;

  /** The side across from this one. */
  public Side opposite() {
    return switch (this) {
      case TOP -> BOTTOM;
      case BOTTOM -> TOP;
      case LEFT -> RIGHT;
      case RIGHT -> LEFT;
    };
  }

  /** The unit vector that points out of this side. */
  public Vec direction() {
    return switch (this) {
      case TOP -> Vec.UP;
      case BOTTOM -> Vec.DOWN;
      case LEFT -> Vec.LEFT;
      case RIGHT -> Vec.RIGHT;
    };
  }
}
