package dev.inlay.physics.internal.shape;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Vec;
import java.util.Arrays;

/** A collider at a pose in the world, apart from any body's row, as a query needs one. */
public final class PlacedCollider {
  private final MassData scaledMass = new MassData();
  private Fixture[] fixtures = {};
  private ColliderGeometry geometry = ColliderGeometry.NONE;
  private double x;
  private double y;
  private double cos = 1;
  private double sin;
  private double scaleX = 1;
  private double scaleY = 1;

  /** Becomes this geometry at a transform's world pose. */
  public PlacedCollider set(ColliderGeometry newGeometry, Transform pose) {
    return set(
        newGeometry,
        pose.worldX(),
        pose.worldY(),
        pose.worldRotation(),
        pose.worldScaleX(),
        pose.worldScaleY());
  }

  /** Becomes this geometry, scaled, turned and then moved. */
  public PlacedCollider set(
      ColliderGeometry newGeometry,
      double newX,
      double newY,
      double angle,
      double newScaleX,
      double newScaleY) {
    if (newGeometry != geometry || newScaleX != scaleX || newScaleY != scaleY) {
      geometry = newGeometry;
      scaleX = newScaleX;
      scaleY = newScaleY;
      makeFixtures();
    }
    x = newX;
    y = newY;
    cos = Trigonometry.cos(angle);
    sin = Trigonometry.sin(angle);
    for (int i = 0; i < size(); i++) {
      fixtures[i].place(cos, sin, x, y, scaleY);
    }
    return this;
  }

  public int size() {
    return geometry.size();
  }

  public Fixture fixture(int index) {
    return fixtures[index];
  }

  /** How a unit of mass lies, at the present scale. */
  public MassData massData() {
    return geometry.massData(scaleX, scaleY, scaledMass);
  }

  /** The centre of mass in the world. */
  public Vec center() {
    MassData mass = massData();
    return new Vec(
        x + (cos * mass.centerX - sin * mass.centerY),
        y + (sin * mass.centerX + cos * mass.centerY));
  }

  /** Whether a scale of zero has left nothing to collide with. */
  public boolean isFlat() {
    return scaleX == 0 || scaleY == 0;
  }

  public boolean contains(double pointX, double pointY) {
    for (int i = 0; i < size() && !isFlat(); i++) {
      if (fixtures[i].contains(pointX, pointY, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Finds the bounds of all the fixtures, or with none the position. */
  public void findBounds(Aabb into) {
    into.set(x, y, x, y);
    for (int i = 0; i < size(); i++) {
      if (i == 0) {
        into.setSwept(fixtures[0], 0, 0, 0);
      }
      into.include(fixtures[i]);
    }
  }

  private void makeFixtures() {
    int known = fixtures.length;
    if (known < size()) {
      fixtures = Arrays.copyOf(fixtures, size());
    }
    for (int i = 0; i < size(); i++) {
      if (i >= known) {
        fixtures[i] = new Fixture(geometry.part(i).hull());
      }
      fixtures[i].setPart(geometry.part(i));
      fixtures[i].scale(scaleX, scaleY);
    }
  }
}
