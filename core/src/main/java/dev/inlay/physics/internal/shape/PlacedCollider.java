package dev.inlay.physics.internal.shape;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Rect;

/** A collider at a pose in the world, as convex fixtures. */
public class PlacedCollider {
  private static final Fixture[] NO_FIXTURES = {};

  public final MassData massData = new MassData();
  public Fixture[] fixtures = NO_FIXTURES;
  public double x;
  public double y;
  public double angle;
  public double cos = 1;
  public double sin;
  public double scaleX = 1;
  public double scaleY = 1;
  private ColliderGeometry geometry = ColliderGeometry.NONE;

  /** Returns whether that changed the fixtures. */
  public final boolean setCollider(ColliderGeometry newGeometry) {
    if (newGeometry == geometry) {
      return false;
    }
    geometry = newGeometry;
    fixtures = new Fixture[geometry.size()];
    for (int i = 0; i < fixtures.length; i++) {
      fixtures[i] = new Fixture(geometry.part(i));
    }
    rescale();
    place();
    return true;
  }

  /** Takes the transform's world pose. */
  public final void follow(Transform transform) {
    double newX = transform.worldX();
    double newY = transform.worldY();
    double newAngle = transform.worldRotation();
    boolean scaled = scaleTo(transform.worldScaleX(), transform.worldScaleY());
    if (scaled || newX != x || newY != y || newAngle != angle) {
      turnTo(newAngle);
      moveTo(newX, newY);
    }
  }

  /** Takes effect on the fixtures with the next move. Returns whether the scale was another. */
  public final boolean scaleTo(double newScaleX, double newScaleY) {
    if (newScaleX == scaleX && newScaleY == scaleY) {
      return false;
    }
    scaleX = newScaleX;
    scaleY = newScaleY;
    rescale();
    return true;
  }

  /** Takes effect on the fixtures with the next move. */
  public final void turnTo(double newAngle) {
    if (newAngle != angle) {
      angle = newAngle;
      cos = Trigonometry.cos(angle);
      sin = Trigonometry.sin(angle);
    }
  }

  public final void moveTo(double newX, double newY) {
    x = newX;
    y = newY;
    place();
  }

  /** Whether a scale of zero has left nothing to collide with. */
  public final boolean isFlat() {
    return scaleX == 0 || scaleY == 0;
  }

  /** How far the centre of mass is from the position. */
  public final double toCenterX() {
    return cos * massData.centerX - sin * massData.centerY;
  }

  public final double toCenterY() {
    return sin * massData.centerX + cos * massData.centerY;
  }

  public final double centerX() {
    return x + toCenterX();
  }

  public final double centerY() {
    return y + toCenterY();
  }

  public final boolean contains(double pointX, double pointY) {
    for (Fixture fixture : fixtures) {
      if (!isFlat() && fixture.contains(pointX, pointY, 0)) {
        return true;
      }
    }
    return false;
  }

  public final Rect bounds() {
    Aabb all = new Aabb();
    all.set(x, y, x, y);
    for (int i = 0; i < fixtures.length; i++) {
      if (i == 0) {
        all.setSwept(fixtures[0], 0, 0, 0);
      }
      all.include(fixtures[i]);
    }
    return new Rect(all.left, all.top, all.right - all.left, all.bottom - all.top);
  }

  private void rescale() {
    for (Fixture fixture : fixtures) {
      fixture.local.setScaled(fixture.hull, 0, 0, scaleX, scaleY);
    }
    massData.measure(fixtures);
  }

  private void place() {
    for (Fixture fixture : fixtures) {
      fixture.setPlaced(fixture.local, cos, sin, x, y);
    }
  }
}
