package dev.inlay.physics.internal.shape;

import org.jspecify.annotations.Nullable;

/** One convex part of a body or of a tile, in the world. Fixtures are reused. */
public final class Fixture extends ConvexShape {
  /** The least that a normal must point up for a one-way fixture to hold: slopes up to 60°. */
  private static final double ONE_WAY_COSINE = 0.5;

  public Hull hull;

  /** The hull at its body's scale, but neither turned nor moved. */
  public ConvexShape local;

  public boolean sensor;
  public boolean oneWay;

  /** The row of the body that it belongs to. */
  public int owner;

  // The unit vector out of the side that holds, if the fixture is one-way.
  public double upX;
  public double upY = -1;

  // Where a tile's hull has its origin, in the map's own coordinates, and when it was last seen.
  public double cellX;
  public double cellY;
  public long lookUp;

  private @Nullable ConvexShape scaled;

  public Fixture(Hull hull) {
    this.hull = hull;
    local = hull.shape();
  }

  /** Becomes a part of a collider, at a scale of 1. */
  public void setPart(ColliderGeometry.Part part) {
    hull = part.hull();
    local = hull.shape();
    sensor = part.sensor();
    oneWay = part.oneWay();
  }

  /** Becomes a copy of a tile's fixture. */
  public void setTile(Fixture tile) {
    setPlaced(tile, 1, 0, 0, 0);
    hull = tile.hull;
    sensor = false;
    oneWay = tile.oneWay;
    owner = tile.owner;
    upX = tile.upX;
    upY = tile.upY;
    cellX = tile.cellX;
    cellY = tile.cellY;
  }

  /** Sets the scale, which takes effect with the next {@link #place}. */
  public void scale(double scaleX, double scaleY) {
    if (scaleX == 1 && scaleY == 1) {
      local = hull.shape();
      return;
    }
    if (scaled == null) {
      scaled = new ConvexShape();
    }
    scaled.setScaled(hull, 0, 0, scaleX, scaleY);
    local = scaled;
  }

  /** Puts the corners where they are for a body at this pose. */
  public void place(double cos, double sin, double x, double y, double scaleY) {
    setPlaced(local, cos, sin, x, y);
    setUp(cos, sin, scaleY);
  }

  /** Turns and mirrors the side that holds along with the body. */
  public void setUp(double cos, double sin, double scaleY) {
    upX = scaleY < 0 ? -sin : sin;
    upY = scaleY < 0 ? cos : -cos;
  }

  public boolean isSameTileAs(Fixture tile) {
    return cellX == tile.cellX
        && cellY == tile.cellY
        && hull == tile.hull
        && owner == tile.owner
        && oneWay == tile.oneWay;
  }

  /** Whether the fixture resists along this outward normal, which a one-way fixture may not. */
  public boolean holdsAlong(double nx, double ny) {
    return !oneWay || nx * upX + ny * upY >= ONE_WAY_COSINE;
  }
}
