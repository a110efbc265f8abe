package dev.inlay.ecs.internal;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import org.jspecify.annotations.Nullable;

/**
 * A transform whose numbers are a row of its world's {@link Poses}, and outside a world its own.
 */
public final class PoseRow implements Transform {
  /** The renderer's values for the entity's graphics, whose type this package does not know. */
  public @Nullable Object drawable;

  private double z;
  private boolean screenSpace;
  private final Entity owner;
  private @Nullable PoseRow parent;
  @Nullable Poses poses;
  int row;

  // The pose while there is no table.
  private double looseX;
  private double looseY;
  private double looseRotation;
  private Vec looseScale = Vec.ONE;
  private int looseMarks;

  /** The identity pose, in no table. */
  public PoseRow(Entity owner) {
    this.owner = owner;
  }

  /** The engine's side of an entity's transform. */
  public static PoseRow of(Transform transform) {
    return (PoseRow) transform;
  }

  @Override
  public double x() {
    return xAt(1);
  }

  @Override
  public double y() {
    return yAt(1);
  }

  @Override
  public Vec position() {
    return new Vec(x(), y());
  }

  @Override
  public Vec previousPosition() {
    return new Vec(xAt(0), yAt(0));
  }

  @Override
  public void setPosition(Vec position) {
    setPosition(position.x(), position.y());
  }

  @Override
  public void setPosition(double newX, double newY) {
    requireFinite("position", newX, newY);
    if (poses == null) {
      looseX = newX;
      looseY = newY;
    } else {
      poses.setPosition(row, newX, newY);
    }
  }

  @Override
  public void teleport(Vec position) {
    setPosition(position);
    forgetPreviousPose();
  }

  @Override
  public double rotation() {
    return rotationAt(1);
  }

  @Override
  public void setRotation(double radians) {
    requireFinite("rotation", radians, radians);
    if (poses == null) {
      looseRotation = radians;
    } else {
      poses.setRotation(row, radians);
    }
  }

  @Override
  public double scaleX() {
    return scaleXAt(1);
  }

  @Override
  public double scaleY() {
    return scaleYAt(1);
  }

  @Override
  public Vec scale() {
    return new Vec(scaleX(), scaleY());
  }

  @Override
  public void setScale(Vec scale) {
    setScale(scale.x(), scale.y());
  }

  @Override
  public void setScale(double newScaleX, double newScaleY) {
    requireFinite("scale", newScaleX, newScaleY);
    if (poses == null) {
      looseScale = new Vec(newScaleX, newScaleY);
    } else {
      poses.setScale(row, newScaleX, newScaleY);
    }
  }

  @Override
  public double z() {
    return z;
  }

  @Override
  public void setZ(double newZ) {
    requireFinite("z", newZ, newZ);
    if (z != newZ) {
      z = newZ;
      layoutChanged();
    }
  }

  @Override
  public boolean isScreenSpace() {
    return screenSpace || (parent != null && parent.isScreenSpace());
  }

  @Override
  public void setScreenSpace(boolean screenSpace) {
    this.screenSpace = screenSpace;
    mark(Poses.SCREEN_SPACE, screenSpace);
    mark(Poses.NESTED, true);
    layoutChanged();
  }

  @Override
  public boolean isInterpolated() {
    return ((poses == null ? looseMarks : poses.marksOf(row)) & Poses.UNINTERPOLATED) == 0;
  }

  @Override
  public void setInterpolated(boolean interpolated) {
    mark(Poses.UNINTERPOLATED, !interpolated);
  }

  @Override
  public boolean hasParent() {
    return parent != null;
  }

  @Override
  public double worldX() {
    return parent == null ? x() : parent.project(x(), y(), true);
  }

  @Override
  public double worldY() {
    return parent == null ? y() : parent.project(x(), y(), false);
  }

  @Override
  public Vec worldPosition() {
    return new Vec(worldX(), worldY());
  }

  @Override
  public void setWorldPosition(double worldX, double worldY) {
    if (parent == null) {
      setPosition(worldX, worldY);
    } else {
      setPosition(parent.unproject(worldX, worldY, true), parent.unproject(worldX, worldY, false));
    }
  }

  @Override
  public double worldRotation() {
    if (parent == null) {
      return rotation();
    }
    boolean mirrored = parent.worldScaleX() * parent.worldScaleY() < 0;
    return parent.worldRotation() + (mirrored ? -rotation() : rotation());
  }

  @Override
  public double worldScaleX() {
    return parent == null ? scaleX() : scaleX() * parent.worldScaleX();
  }

  @Override
  public double worldScaleY() {
    return parent == null ? scaleY() : scaleY() * parent.worldScaleY();
  }

  @Override
  public double worldZ() {
    return parent == null ? z : z + parent.worldZ();
  }

  @Override
  public Affine toWorld() {
    Affine local =
        Affine.scaling(scaleX(), scaleY())
            .then(Affine.rotation(rotation()))
            .then(Affine.translation(x(), y()));
    return parent == null ? local : local.then(parent.toWorld());
  }

  /** The x at this fraction of the latest step: 0 is before it and 1 is now. */
  public double xAt(double fraction) {
    return poses == null ? looseX : poses.x(row, 1 - fraction);
  }

  /** The y at this fraction of the latest step. */
  public double yAt(double fraction) {
    return poses == null ? looseY : poses.y(row, 1 - fraction);
  }

  /** The angle at this fraction of the latest step, having turned the short way. */
  public double rotationAt(double fraction) {
    return poses == null ? looseRotation : poses.rotation(row, 1 - fraction);
  }

  /** The horizontal scale at this fraction of the latest step. Mirroring happens at once. */
  public double scaleXAt(double fraction) {
    return poses == null ? looseScale.x() : poses.scale(row, 0, 1 - fraction);
  }

  /** The vertical scale at this fraction of the latest step. Mirroring happens at once. */
  public double scaleYAt(double fraction) {
    return poses == null ? looseScale.y() : poses.scale(row, 1, 1 - fraction);
  }

  /** Holds the present pose for the rest of the step, whatever else changes in it. */
  public void forgetPreviousPose() {
    if (poses != null) {
      poses.forgetPrevious(row);
    }
  }

  /** Makes the pose relative to another, or to none. */
  public void setParent(@Nullable PoseRow newParent) {
    parent = newParent;
    linkToParent();
    mark(Poses.NESTED, true);
  }

  /** Carries the pose into a row of a world's table. */
  public void join(Poses table, int newRow) {
    table.fill(newRow, looseX, looseY, looseRotation, looseMarks & ~(Poses.SCALED | Poses.KILLED));
    if (looseScale.x() != 1 || looseScale.y() != 1) {
      table.setScale(newRow, looseScale.x(), looseScale.y());
    }
    table.forgetPrevious(newRow);
    poses = table;
    row = newRow;
    linkToParent();
  }

  /** Takes the pose out of its table. */
  public void leave() {
    if (poses != null) {
      looseX = x();
      looseY = y();
      looseRotation = rotation();
      looseScale = poses.isMarked(row, Poses.SCALED) ? scale() : Vec.ONE;
      looseMarks = poses.marksOf(row) & ~Poses.WATCHED;
      poses.hierarchy().remove(row);
      poses = null;
    }
  }

  /** Sets or clears one of the marks of {@link Poses}. */
  public void mark(int mark, boolean on) {
    if (poses == null) {
      looseMarks = on ? looseMarks | mark : looseMarks & ~mark;
    } else {
      poses.mark(row, mark, on);
      poses.noteChange(row);
    }
  }

  /** Notes that the entity has gained or lost an event handler. */
  public void handlersChanged() {
    mark(Poses.HANDLERS_CHANGED, true);
    if (poses != null) {
      poses.handlersChanged(row);
    }
  }

  /** Notes a change of depth, parent or screen space. */
  public void layoutChanged() {
    if (poses != null) {
      poses.layoutChanged(row);
    }
  }

  /** What the pose is relative to, if anything. */
  public @Nullable PoseRow parent() {
    return parent;
  }

  private void linkToParent() {
    if (poses != null) {
      poses
          .hierarchy()
          .setParent(row, parent != null && parent.poses == poses ? parent.row : Hierarchy.NONE);
    }
  }

  private void requireFinite(String what, double first, double second) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      throw Arguments.invalid(what, owner, "finite", Double.isFinite(first) ? second : first);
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
