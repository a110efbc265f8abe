package dev.inlay.physics.internal.shape;

import dev.inlay.physics.Collider;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One convex part of a body or of a tile, in the world. */
public final class Fixture extends ConvexShape {
  /** The least that a normal must point up for a one-way fixture to hold: slopes up to 60°. */
  private static final double ONE_WAY_COSINE = 0.5;

  /** Scaled, but neither turned nor moved. */
  public final ConvexShape local = new ConvexShape();

  public Hull hull;
  public boolean sensor;
  public boolean oneWay;

  /** The collider that events name, and a number that tells its contacts from other parts'. */
  public Collider part = Collider.NONE;

  public int partNumber;

  /** Whether it is a tile, or one of several fixtures that were cut from one outline. */
  public boolean ofSurface;

  public @Nullable SimulatedBody owner;

  // Where a tile's hull has its origin, in the map's own coordinates, and when it was last seen.
  public double cellX;
  public double cellY;
  public long lookUp;

  public Fixture(Hull hull) {
    this.hull = hull;
  }

  public Fixture(ColliderGeometry.Part source) {
    this(source.hull());
    sensor = source.sensor();
    oneWay = source.oneWay();
    ofSurface = source.ofSurface();
    part = source.collider();
    partNumber = source.number();
  }

  public SimulatedBody body() {
    return Objects.requireNonNull(owner);
  }

  public boolean isSameTileAs(Fixture tile) {
    return cellX == tile.cellX && cellY == tile.cellY && hull == tile.hull && owner == tile.owner;
  }

  /** Whether the fixture resists along this normal out of it, which a one-way fixture may not. */
  public boolean holdsAlong(double nx, double ny) {
    if (!oneWay) {
      return true;
    }
    SimulatedBody platform = body();
    double upness = nx * platform.sin - ny * platform.cos;
    return (platform.scaleY < 0 ? -upness : upness) >= ONE_WAY_COSINE;
  }
}
