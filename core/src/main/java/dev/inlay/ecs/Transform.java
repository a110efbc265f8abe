package dev.inlay.ecs;

import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import org.jspecify.annotations.Nullable;

/**
 * An entity's pose, relative to its parent: scaled first, then turned, then moved. It remembers the
 * pose from before the latest step, so that a frame between two steps can be drawn between them.
 * Setters refuse NaN and infinity.
 */
public final class Transform extends PoseRow {
  private double z;
  private boolean screenSpace;
  private final Entity owner;
  @Nullable World world;
  @Nullable Transform parent;

  Transform(Entity owner) {
    this.owner = owner;
  }

  /** The position's x. */
  public double x() {
    return poses.x(row, 0);
  }

  /** The position's y. */
  public double y() {
    return poses.y(row, 0);
  }

  /** The position, relative to the parent. */
  public Vec position() {
    return new Vec(x(), y());
  }

  /** Moves the entity. For a jump that should not be drawn as motion, see {@link #teleport}. */
  public void setPosition(Vec position) {
    setPosition(position.x(), position.y());
  }

  /** Moves the entity, without garbage. */
  public void setPosition(double newX, double newY) {
    requireFinite("position", newX, newY);
    poses.setPosition(row, newX, newY);
  }

  /** Puts the entity somewhere at once: no frame shows it on the way there. */
  public void teleport(Vec position) {
    setPosition(position);
    forgetPreviousPose();
  }

  /** The clockwise angle in radians, relative to the parent. */
  public double rotation() {
    return poses.rotation(row, 0);
  }

  /** Turns the entity to this angle. */
  public void setRotation(double radians) {
    requireFinite("rotation", radians, radians);
    poses.setRotation(row, radians);
  }

  /** The horizontal scale. */
  public double scaleX() {
    return poses.scale(row, 0, 0);
  }

  /** The vertical scale. */
  public double scaleY() {
    return poses.scale(row, 1, 0);
  }

  /** The scale, relative to the parent. */
  public Vec scale() {
    return new Vec(scaleX(), scaleY());
  }

  /** Stretches the entity; a negative factor mirrors it. */
  public void setScale(Vec scale) {
    setScale(scale.x(), scale.y());
  }

  /** Stretches the entity, without garbage. */
  public void setScale(double newScaleX, double newScaleY) {
    requireFinite("scale", newScaleX, newScaleY);
    poses.setScale(row, newScaleX, newScaleY);
  }

  /** The depth, added to the parent's. Higher is drawn later, and so in front. */
  public double z() {
    return z;
  }

  /** Sets the depth. */
  public void setZ(double newZ) {
    requireFinite("z", newZ, newZ);
    if (z != newZ) {
      z = newZ;
      layoutChanged();
    }
  }

  /** Whether the entity ignores the camera, as it does if any of its ancestors does. */
  public boolean isScreenSpace() {
    return screenSpace || (parent != null && parent.isScreenSpace());
  }

  /** Makes positions count in screen pixels instead of world pixels. */
  public void setScreenSpace(boolean screenSpace) {
    this.screenSpace = screenSpace;
    layoutChanged();
  }

  /** Whether frames between two steps are drawn between the two poses, as they are by default. */
  public void setInterpolated(boolean interpolated) {
    poses.mark(row, Poses.UNINTERPOLATED, !interpolated);
  }

  /** Whether there is a parent. Without one, the pose is the world pose. */
  public boolean hasParent() {
    return parent != null;
  }

  /** The world position's x. */
  public double worldX() {
    return parent == null ? x() : parent.project(x(), y(), true);
  }

  /** The world position's y. */
  public double worldY() {
    return parent == null ? y() : parent.project(x(), y(), false);
  }

  /** The position with all ancestors' poses applied. */
  public Vec worldPosition() {
    return new Vec(worldX(), worldY());
  }

  /** Moves the entity so that its world position is this one. */
  public void setWorldPosition(double worldX, double worldY) {
    if (parent == null) {
      setPosition(worldX, worldY);
    } else {
      setPosition(parent.unproject(worldX, worldY, true), parent.unproject(worldX, worldY, false));
    }
  }

  /** The angle with all ancestors' added; under a mirrored ancestor it runs the other way. */
  public double worldRotation() {
    if (parent == null) {
      return rotation();
    }
    boolean mirrored = parent.worldScaleX() * parent.worldScaleY() < 0;
    return parent.worldRotation() + (mirrored ? -rotation() : rotation());
  }

  /** The horizontal scale times all ancestors'. */
  public double worldScaleX() {
    return parent == null ? scaleX() : scaleX() * parent.worldScaleX();
  }

  /** The vertical scale times all ancestors'. */
  public double worldScaleY() {
    return parent == null ? scaleY() : scaleY() * parent.worldScaleY();
  }

  /** The depth plus all ancestors'. */
  public double worldZ() {
    return parent == null ? z : z + parent.worldZ();
  }

  /** The transform from the entity's own coordinates to the world's. */
  public Affine toWorld() {
    Affine local =
        Affine.scaling(scaleX(), scaleY())
            .then(Affine.rotation(rotation()))
            .then(Affine.translation(x(), y()));
    return parent == null ? local : local.then(parent.toWorld());
  }

  /** The x at this fraction of the latest step: 0 is before it and 1 is now. */
  public double xAt(double fraction) {
    return poses.x(row, 1 - fraction);
  }

  /** The y at this fraction of the latest step. */
  public double yAt(double fraction) {
    return poses.y(row, 1 - fraction);
  }

  /** The angle at this fraction of the latest step, having turned the short way. */
  public double rotationAt(double fraction) {
    return poses.rotation(row, 1 - fraction);
  }

  /** The horizontal scale at this fraction of the latest step. Mirroring happens at once. */
  public double scaleXAt(double fraction) {
    return poses.scale(row, 0, 1 - fraction);
  }

  /** The vertical scale at this fraction of the latest step. Mirroring happens at once. */
  public double scaleYAt(double fraction) {
    return poses.scale(row, 1, 1 - fraction);
  }

  /** Holds the present pose for the rest of the step, whatever else changes in it. */
  void forgetPreviousPose() {
    poses.forgetPrevious(row);
  }

  void join(World joined, int slot) {
    world = joined;
    moveTo(joined.poses, slot);
  }

  void leave() {
    world = null;
    moveTo(new Poses(), 0);
  }

  void markListenedTo() {
    poses.mark(row, Poses.LISTENED_TO, true);
  }

  void layoutChanged() {
    if (world != null) {
      world.layoutVersion++;
    }
  }

  private void requireFinite(String what, double first, double second) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      throw new IllegalArgumentException(
          "The %s of %s must be finite, but holds %s."
              .formatted(what, owner, Double.isFinite(first) ? second : first));
    }
  }

  // These two return one coordinate at a time so that physics can call them without garbage.
  private double project(double localX, double localY, boolean wantX) {
    double cos = rotation() == 0 ? 1 : StrictMath.cos(rotation());
    double sin = rotation() == 0 ? 0 : StrictMath.sin(rotation());
    double outX = x() + localX * scaleX() * cos - localY * scaleY() * sin;
    double outY = y() + localX * scaleX() * sin + localY * scaleY() * cos;
    if (parent != null) {
      return parent.project(outX, outY, wantX);
    }
    return wantX ? outX : outY;
  }

  private double unproject(double worldX, double worldY, boolean wantX) {
    double dx = (parent == null ? worldX : parent.unproject(worldX, worldY, true)) - x();
    double dy = (parent == null ? worldY : parent.unproject(worldX, worldY, false)) - y();
    double cos = rotation() == 0 ? 1 : StrictMath.cos(rotation());
    double sin = rotation() == 0 ? 0 : StrictMath.sin(rotation());
    double scale = wantX ? scaleX() : scaleY();
    double turnedBack = wantX ? dx * cos + dy * sin : dy * cos - dx * sin;
    return scale == 0 ? 0 : turnedBack / scale;
  }
}
