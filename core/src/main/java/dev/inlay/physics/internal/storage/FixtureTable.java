package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.internal.Slots;
import dev.inlay.physics.Collider;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.UprightBox;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The convex parts of all bodies, and of the tiles near them, each known by its row. Moving a body
 * moves only their bounds, which is all that there is to an upright box. A {@link Fixture} with its
 * corners is brought along when somebody asks for it.
 */
public final class FixtureTable {
  /** What follows a body's last fixture. */
  public static final int END = -1;

  private static final int SENSOR = 1;
  private static final int ONE_WAY = 2;
  private static final int UPRIGHT_BOX = 4;
  private static final int TILE = 8;
  private static final int OF_SURFACE = 16;

  public final AabbArray bounds = new AabbArray();

  private final BodyTable bodies;
  private final Slots rows = new Slots();
  private final Aabb scratch = new Aabb();

  /** The bounds as they would be with the body at the origin. */
  private final AabbArray offsets = new AabbArray();

  private int[] firstOfBody = {};
  private int[] nexts = {};
  private int[] owners = {};
  private byte[] kinds = {};
  private int[] partNumbers = {};
  private Collider[] parts = {};
  private @Nullable Fixture[] objects = {};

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

  public boolean isSensor(int fixture) {
    return (kinds[fixture] & SENSOR) != 0;
  }

  public boolean isOneWay(int fixture) {
    return (kinds[fixture] & ONE_WAY) != 0;
  }

  /** Whether it is a tile, which exists for its one pair alone. */
  public boolean isTile(int fixture) {
    return (kinds[fixture] & TILE) != 0;
  }

  /** As {@link Fixture#ofSurface}. */
  public boolean isOfSurface(int fixture) {
    return (kinds[fixture] & OF_SURFACE) != 0;
  }

  /** As {@link Fixture#part}. */
  public Collider part(int fixture) {
    return parts[fixture];
  }

  public int partNumber(int fixture) {
    return partNumbers[fixture];
  }

  /** The whole fixture, where it is now. */
  public Fixture shape(int fixture) {
    if (bodies.is(owners[fixture], BodyFlags.BEHIND)) {
      bodies.object(owners[fixture]).catchUp();
    }
    return Objects.requireNonNull(objects[fixture]);
  }

  /** The fixture's geometry, which for an upright box is put into the stand-in. */
  public ConvexShape outline(int fixture, UprightBox standIn) {
    if ((kinds[fixture] & UPRIGHT_BOX) == 0) {
      return shape(fixture);
    }
    bounds.read(fixture, standIn);
    standIn.fitCorners();
    return standIn;
  }

  /** Notes a new body, which has no fixtures yet. */
  public void initialize(int body) {
    if (body >= firstOfBody.length) {
      firstOfBody = Arrays.copyOf(firstOfBody, bodies.capacity());
    }
    firstOfBody[body] = END;
  }

  /** Gives a body the fixtures of its figure in place of its old ones, which must have no pairs. */
  public void replace(SimulatedBody body) {
    clear(body.row);
    int last = END;
    for (Fixture shape : body.fixtures) {
      shape.owner = body;
      int fixture = add(shape, 0);
      if (last == END) {
        firstOfBody[body.row] = fixture;
      } else {
        nexts[last] = fixture;
      }
      last = fixture;
    }
    measure(body.row);
    moveTo(body.row, bodies.x[body.row], bodies.y[body.row]);
  }

  public void clear(int body) {
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      remove(fixture);
    }
    firstOfBody[body] = END;
  }

  public int addTile(Fixture tile) {
    int fixture = add(tile, TILE);
    bounds.set(fixture, tile);
    markUpright(fixture, tile.uprightBox);
    return fixture;
  }

  /** Puts a tile where a new look-up has found it, and returns it. */
  public Fixture renewTile(int fixture, Fixture found) {
    Fixture tile = shape(fixture);
    tile.setPlaced(found, 1, 0, 0, 0);
    bounds.set(fixture, tile);
    markUpright(fixture, tile.uprightBox);
    return tile;
  }

  /** Frees the row, and returns what was in it. */
  public Fixture remove(int fixture) {
    Fixture removed = Objects.requireNonNull(objects[fixture]);
    objects[fixture] = null;
    parts[fixture] = Collider.NONE;
    rows.release(fixture);
    return removed;
  }

  public void moveTo(int body, double x, double y) {
    bodies.x[body] = x;
    bodies.y[body] = y;
    bodies.set(body, BodyFlags.BEHIND, true);
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      bounds.setMoved(fixture, offsets, x, y);
    }
  }

  public void moveBy(int body, double dx, double dy) {
    if (dx != 0 || dy != 0) {
      moveTo(body, bodies.x[body] + dx, bodies.y[body] + dy);
    }
  }

  /** Takes effect on the fixtures with the next move. */
  public void turnTo(int body, double angle) {
    if (angle != bodies.angle[body]) {
      bodies.angle[body] = angle;
      bodies.object(body).turnTo(angle);
      measure(body);
    }
  }

  /** Takes in the figure's angle and scale, which take effect with the next move. */
  public void measure(int body) {
    SimulatedBody placed = bodies.object(body);
    boolean square = placed.sin == 0 || placed.cos == 0;
    for (int fixture = first(body); fixture != END; fixture = next(fixture)) {
      ConvexShape local = Objects.requireNonNull(objects[fixture]).local;
      local.findBounds(placed.cos, placed.sin, scratch);
      offsets.set(fixture, scratch);
      markUpright(fixture, local.uprightBox && square);
    }
  }

  private void markUpright(int fixture, boolean upright) {
    kinds[fixture] =
        (byte) (upright ? kinds[fixture] | UPRIGHT_BOX : kinds[fixture] & ~UPRIGHT_BOX);
  }

  private int add(Fixture shape, int kind) {
    int fixture = rows.take();
    if (fixture == kinds.length) {
      grow(Math.max(16, 2 * fixture));
    }
    objects[fixture] = shape;
    owners[fixture] = shape.body().row;
    nexts[fixture] = END;
    parts[fixture] = shape.part;
    partNumbers[fixture] = shape.partNumber;
    kinds[fixture] =
        (byte)
            (kind
                | (shape.sensor ? SENSOR : 0)
                | (shape.oneWay ? ONE_WAY : 0)
                | (shape.ofSurface ? OF_SURFACE : 0));
    return fixture;
  }

  private void grow(int capacity) {
    bounds.grow(capacity);
    offsets.grow(capacity);
    nexts = Arrays.copyOf(nexts, capacity);
    owners = Arrays.copyOf(owners, capacity);
    parts = Arrays.copyOf(parts, capacity);
    partNumbers = Arrays.copyOf(partNumbers, capacity);
    kinds = Arrays.copyOf(kinds, capacity);
    objects = Arrays.copyOf(objects, capacity);
  }
}
