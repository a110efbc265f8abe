package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.internal.RowAllocator;
import dev.inlay.physics.Collider;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Hull;
import dev.inlay.physics.internal.shape.MassData;
import dev.inlay.physics.internal.shape.RoundedBox;
import dev.inlay.physics.internal.shape.StandInShape;
import dev.inlay.physics.internal.shape.Trigonometry;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The convex parts of all bodies, and of the tiles near them, each known by its row. Moving a body
 * moves only the bounds of its fixtures, which with a radius are all that there is to an upright
 * box, a circle or an upright capsule. A {@link Fixture}'s corners follow when they are asked for.
 */
public final class FixtureTable {
  /** What follows a body's last fixture. */
  public static final int END = -1;

  private static final int SENSOR = 1;
  private static final int ONE_WAY = 2;
  private static final int UPRIGHT = 4;
  private static final int CIRCLE = 8;
  private static final int TILE = 16;
  private static final int OF_SURFACE = 32;

  public final AabbArray bounds = new AabbArray();

  /** The bounds as they would be with the body at the origin. Tiles have none. */
  public final AabbArray offsets = new AabbArray();

  private final BodyTable bodies;
  private final RowAllocator rows = new RowAllocator();
  private final Aabb scratch = new Aabb();

  // By body.
  private int[] firstOfBody = {};
  private ColliderGeometry[] geometries = {};
  private @Nullable MassData[] scaledMasses = {};

  // By fixture.
  private int[] nexts = {};
  private int[] owners = {};
  private byte[] kinds = {};
  private double[] radii = {};
  private int[] partNumbers = {};
  private Collider[] parts = {};
  private @Nullable Fixture[] shapes = {};

  public FixtureTable(BodyTable bodies) {
    this.bodies = bodies;
  }

  public int first(int body) {
    return firstOfBody[body];
  }

  public int next(int fixture) {
    return nexts[fixture];
  }

  public int owner(int fixture) {
    return owners[fixture];
  }

  public int capacity() {
    return kinds.length;
  }

  /** The geometry that the body's fixtures were made from. */
  public ColliderGeometry geometry(int body) {
    return geometries[body];
  }

  public boolean isSensor(int fixture) {
    return (kinds[fixture] & SENSOR) != 0;
  }

  public boolean isOneWay(int fixture) {
    return (kinds[fixture] & ONE_WAY) != 0;
  }

  /** Whether the fixture's bounds and radius describe it fully; see {@link RoundedBox}. */
  public boolean isUpright(int fixture) {
    return (kinds[fixture] & UPRIGHT) != 0;
  }

  /** Whether the fixture is upright, and solid from every side. */
  public boolean isDirect(int fixture) {
    return (kinds[fixture] & (UPRIGHT | ONE_WAY)) == UPRIGHT;
  }

  public boolean isCircle(int fixture) {
    return (kinds[fixture] & CIRCLE) != 0;
  }

  /** Whether the fixture is a tile, which exists for its one pair alone. */
  public boolean isTile(int fixture) {
    return (kinds[fixture] & TILE) != 0;
  }

  /** Whether the fixture is a tile, or one of several that were cut from one outline. */
  public boolean isOfSurface(int fixture) {
    return (kinds[fixture] & OF_SURFACE) != 0;
  }

  /** The radius of a circle or capsule, or 0. */
  public double radius(int fixture) {
    return radii[fixture];
  }

  /** The collider that events name. */
  public Collider part(int fixture) {
    return parts[fixture];
  }

  /**
   * A number that tells the contacts of the fixture's part from those of the body's other parts.
   */
  public int partNumber(int fixture) {
    return partNumbers[fixture];
  }

  /** The fixture at its body's scale, but neither turned nor moved. */
  public ConvexShape localShape(int fixture) {
    return stored(fixture).local;
  }

  /** The fixture with its corners, where it is now. */
  public Fixture shape(int fixture) {
    if (bodies.is(owners[fixture], BodyFlags.STALE_CORNERS)) {
      placeCorners(owners[fixture]);
    }
    return stored(fixture);
  }

  /** The fixture's geometry, which for an upright box or a circle is put into the stand-in. */
  public ConvexShape outline(int fixture, StandInShape standIn) {
    if (isCircle(fixture)) {
      bounds.read(fixture, standIn);
      standIn.fitCircle(radii[fixture]);
    } else if (isUpright(fixture) && radii[fixture] == 0) {
      bounds.read(fixture, standIn);
      standIn.fitBox();
    } else {
      return shape(fixture);
    }
    return standIn;
  }

  /** Notes a newly simulated body, which has no fixtures yet. */
  public void initialize(int body) {
    if (body >= firstOfBody.length) {
      firstOfBody = Arrays.copyOf(firstOfBody, bodies.capacity());
      geometries = Arrays.copyOf(geometries, bodies.capacity());
      scaledMasses = Arrays.copyOf(scaledMasses, bodies.capacity());
    }
    firstOfBody[body] = END;
    geometries[body] = ColliderGeometry.NONE;
  }

  /** Gives a body new fixtures in place of its old ones, which must have no pairs. */
  public void replace(int body, ColliderGeometry geometry) {
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      remove(fixture);
    }
    firstOfBody[body] = END;
    geometries[body] = geometry;
    for (int i = 0, last = END; i < geometry.size(); i++) {
      ColliderGeometry.Part part = geometry.part(i);
      int fixture = add(body, part.hull(), part.sensor(), part.oneWay(), part.ofSurface());
      stored(fixture).setPart(part);
      parts[fixture] = part.collider();
      partNumbers[fixture] = part.number();
      if (last == END) {
        firstOfBody[body] = fixture;
      } else {
        nexts[last] = fixture;
      }
      last = fixture;
    }
    scaleTo(body, bodies.scaleX[body], bodies.scaleY[body]);
    moveTo(body, bodies.x[body], bodies.y[body]);
  }

  /** Adds a copy of a tile's fixture. */
  public int addTile(Fixture tile) {
    int fixture = add(tile.owner, tile.hull, false, tile.oneWay, true);
    kinds[fixture] = (byte) (kinds[fixture] | TILE);
    partNumbers[fixture] = 0;
    parts[fixture] = Collider.NONE;
    renewTile(fixture, tile);
    return fixture;
  }

  /** Puts a tile where a new look-up has found it. */
  public void renewTile(int fixture, Fixture found) {
    stored(fixture).setTile(found);
    bounds.set(fixture, found);
    classify(fixture, found, true);
  }

  /** Frees a row. */
  public void remove(int fixture) {
    parts[fixture] = Collider.NONE;
    rows.release(fixture);
  }

  public void moveTo(int body, double x, double y) {
    bodies.x[body] = x;
    bodies.y[body] = y;
    bodies.set(body, BodyFlags.STALE_CORNERS, true);
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      bounds.setMoved(fixture, offsets, x, y);
    }
  }

  public void moveBy(int body, double dx, double dy) {
    if (dx != 0 || dy != 0) {
      moveTo(body, bodies.x[body] + dx, bodies.y[body] + dy);
    }
  }

  /** Sets a body's angle, which takes effect on its fixtures with the next move. */
  public void turnTo(int body, double angle) {
    if (angle != bodies.angle[body]) {
      bodies.angle[body] = angle;
      bodies.cos[body] = Trigonometry.cos(angle);
      bodies.sin[body] = Trigonometry.sin(angle);
      if (!isCentredCircle(body)) {
        measure(body);
      }
    }
  }

  /** Whether the body is one circle around its position, which turning does not change. */
  public boolean isCentredCircle(int body) {
    int fixture = first(body);
    return fixture != END
        && next(fixture) == END
        && isCircle(fixture)
        && offsets.middleX(fixture) == 0
        && offsets.middleY(fixture) == 0;
  }

  /** Sets a body's scale, which takes effect on its fixtures with the next move. */
  public void scaleTo(int body, double scaleX, double scaleY) {
    bodies.scaleX[body] = scaleX;
    bodies.scaleY[body] = scaleY;
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      stored(fixture).scale(scaleX, scaleY);
    }
    measure(body);
    if (scaleX == 1 && scaleY == 1) {
      bodies.setMassData(body, geometries[body].massData());
      return;
    }
    MassData scaled = scaledMasses[body];
    if (scaled == null) {
      scaled = new MassData();
      scaledMasses[body] = scaled;
    }
    bodies.setMassData(body, geometries[body].massData(scaleX, scaleY, scaled));
  }

  /** Finds the bounds of a body's fixtures around its position, for its angle and scale. */
  private void measure(int body) {
    double cos = bodies.cos[body];
    double sin = bodies.sin[body];
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      ConvexShape local = stored(fixture).local;
      local.findBounds(cos, sin, scratch);
      offsets.set(fixture, scratch);
      classify(fixture, local, sin == 0 || cos == 0);
    }
  }

  private void classify(int fixture, ConvexShape shape, boolean square) {
    int kind = shape.count == 1 ? UPRIGHT | CIRCLE : square && shape.isUpright() ? UPRIGHT : 0;
    kinds[fixture] = (byte) ((kinds[fixture] & ~(UPRIGHT | CIRCLE)) | kind);
    radii[fixture] = shape.radius;
  }

  private void placeCorners(int body) {
    bodies.set(body, BodyFlags.STALE_CORNERS, false);
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      stored(fixture)
          .place(
              bodies.cos[body],
              bodies.sin[body],
              bodies.x[body],
              bodies.y[body],
              bodies.scaleY[body]);
    }
  }

  private Fixture stored(int fixture) {
    return Objects.requireNonNull(shapes[fixture]);
  }

  private int add(int body, Hull hull, boolean sensor, boolean oneWay, boolean ofSurface) {
    int fixture = rows.take();
    if (fixture == kinds.length) {
      grow(Math.max(16, 2 * fixture));
    }
    if (shapes[fixture] == null) {
      shapes[fixture] = new Fixture(hull);
    }
    stored(fixture).owner = body;
    owners[fixture] = body;
    nexts[fixture] = END;
    kinds[fixture] =
        (byte) ((sensor ? SENSOR : 0) | (oneWay ? ONE_WAY : 0) | (ofSurface ? OF_SURFACE : 0));
    return fixture;
  }

  private void grow(int capacity) {
    bounds.grow(capacity);
    offsets.grow(capacity);
    nexts = Arrays.copyOf(nexts, capacity);
    owners = Arrays.copyOf(owners, capacity);
    kinds = Arrays.copyOf(kinds, capacity);
    radii = Arrays.copyOf(radii, capacity);
    parts = Arrays.copyOf(parts, capacity);
    partNumbers = Arrays.copyOf(partNumbers, capacity);
    shapes = Arrays.copyOf(shapes, capacity);
  }
}
