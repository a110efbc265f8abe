package dev.inlay.tilemap.internal.collision;

import dev.inlay.check.Names;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Point;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.level.LevelElement;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PlacedTile;
import dev.inlay.physics.Collider;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.tilemap.internal.layer.TileGeometry;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the shapes that an editor drew into what physics collides with. */
public final class CollisionShapes {
  private static final Logger LOG = LoggerFactory.getLogger("dev.inlay.tilemap.TileMap");

  private CollisionShapes() {}

  public static boolean isMarkedOneWay(LevelElement element) {
    return element.properties().has("oneway", true);
  }

  /** What a tile in a solid layer collides as, from the corner that it stands on. */
  public static CellShapes ofCell(Grid grid, PlacedTile placed, boolean oneWayLayer) {
    boolean oneWay = oneWayLayer || isMarkedOneWay(placed.tile());
    List<LevelObject> drawn = outlinesOf(placed);
    if (drawn.isEmpty()) {
      return CellShapes.NONE.with(TileGeometry.cell(grid), Affine.IDENTITY, oneWay);
    }
    Affine placement = placed.transformInto(TileGeometry.box(grid, placed));
    CellShapes shapes = CellShapes.NONE;
    for (LevelObject part : drawn) {
      try {
        shapes =
            shapes.with(
                part.shape(), part.transform().then(placement), oneWay || isMarkedOneWay(part));
      } catch (IllegalArgumentException e) {
        warn(part, "a shape of " + placed.tile(), e);
      }
    }
    return shapes;
  }

  /** What an object collides as, from its middle and before its rotation. */
  public static Collider ofObject(LevelObject object, boolean oneWayLayer) {
    Vec middle = object.shape().bounds().center();
    Affine centred = Affine.translation(-middle.x(), -middle.y());
    boolean oneWay = oneWayLayer || isMarkedOneWay(object);
    List<LevelObject> drawn = object.tile().map(CollisionShapes::outlinesOf).orElse(List.of());
    if (drawn.isEmpty()) {
      return object.shape() instanceof Point
          ? Collider.NONE
          : of(object, object.shape(), centred, oneWay);
    }
    Affine placement =
        object.tile().orElseThrow().transformInto(object.shape().bounds()).then(centred);
    List<Collider> parts = new ArrayList<>();
    for (LevelObject part : drawn) {
      parts.add(
          of(
              object,
              part.shape(),
              part.transform().then(placement),
              oneWay || isMarkedOneWay(part)));
    }
    return parts.size() == 1 ? parts.get(0) : Collider.composite(parts);
  }

  private static Collider of(LevelObject owner, Shape shape, Affine placement, boolean oneWay) {
    try {
      Collider collider = Collider.of(shape).transformed(placement);
      return oneWay ? collider.asOneWay() : collider;
    } catch (IllegalArgumentException e) {
      warn(owner, "a shape of " + owner, e);
      return Collider.NONE;
    }
  }

  // Points in a tile's collision editor are markers, such as where a torch is held.
  private static List<LevelObject> outlinesOf(PlacedTile placed) {
    return placed.tile().colliders().stream()
        .filter(part -> !(part.shape() instanceof Point))
        .toList();
  }

  // A stray click in an editor leaves a shape with no area, which must not stop the game.
  private static void warn(LevelObject where, String what, IllegalArgumentException cause) {
    LOG.warn(
        "{}",
        Names.escape(where.source().prefix(what + " does not collide. " + cause.getMessage())));
  }
}
