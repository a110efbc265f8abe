package dev.inlay.ecs;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;

/**
 * An entity's pose, relative to its parent: scaled first, then turned, then moved. It remembers the
 * pose from before the latest step, so that a frame between two steps can be drawn between them.
 * Setters refuse NaN and infinity.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Transform {
  /** The position's x. */
  double x();

  /** The position's y. */
  double y();

  /** The position, relative to the parent. */
  Vec position();

  /** Where the latest step is drawn as starting from. A {@link #teleport} moves this too. */
  Vec previousPosition();

  /** Moves the entity. For a jump that should not be drawn as motion, see {@link #teleport}. */
  void setPosition(Vec position);

  /** Moves the entity, without garbage. */
  void setPosition(double newX, double newY);

  /** Puts the entity somewhere at once: no frame shows it on the way there. */
  void teleport(Vec position);

  /** The clockwise angle in radians, relative to the parent. */
  double rotation();

  /** Turns the entity to this angle. */
  void setRotation(double radians);

  /** The horizontal scale. */
  double scaleX();

  /** The vertical scale. */
  double scaleY();

  /** The scale, relative to the parent. */
  Vec scale();

  /** Stretches the entity; a negative factor mirrors it. */
  void setScale(Vec scale);

  /** Stretches the entity, without garbage. */
  void setScale(double newScaleX, double newScaleY);

  /** The depth, added to the parent's. Higher is drawn later, and so in front. */
  double z();

  /** Sets the depth. */
  void setZ(double newZ);

  /** Whether the entity ignores the camera, as it does if any of its ancestors does. */
  boolean isScreenSpace();

  /** Makes positions count in screen pixels instead of world pixels. */
  void setScreenSpace(boolean screenSpace);

  /** Whether frames between two steps are drawn between the two poses, as they are by default. */
  boolean isInterpolated();

  /** False has every frame show the pose of the latest step. */
  void setInterpolated(boolean interpolated);

  /** Whether there is a parent. Without one, the pose is the world pose. */
  boolean hasParent();

  /** The world position's x. */
  double worldX();

  /** The world position's y. */
  double worldY();

  /** The position with all ancestors' poses applied. */
  Vec worldPosition();

  /** Moves the entity so that its world position is this one. */
  void setWorldPosition(double worldX, double worldY);

  /** The angle with all ancestors' added; under a mirrored ancestor it runs the other way. */
  double worldRotation();

  /** The horizontal scale times all ancestors'. */
  double worldScaleX();

  /** The vertical scale times all ancestors'. */
  double worldScaleY();

  /** The depth plus all ancestors'. */
  double worldZ();

  /** The transform from the entity's own coordinates to the world's. */
  Affine toWorld();
}
