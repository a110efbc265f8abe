package dev.inlay.cli;

import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Layer;
import dev.inlay.level.LayerStyle;
import dev.inlay.level.Level;
import dev.inlay.level.LevelElement;
import dev.inlay.level.LevelObject;
import dev.inlay.level.LevelText;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.util.List;
import java.util.Locale;

/** What {@code inspect} says of a level. */
final class LevelReport {
  private LevelReport() {}

  static Report of(Level level) {
    if (!level.parts().isEmpty()) {
      return named("world", level)
          .add("bounds", level.bounds())
          .add(
              "parts",
              level.parts().stream()
                  .map(part -> of(part.level()).add("position", part.position()))
                  .toList());
    }
    return named("level", level)
        .add("orientation", level.grid().orientation())
        .add("width", level.area().width())
        .add("height", level.area().height())
        .add("tileWidth", level.grid().cellWidth())
        .add("tileHeight", level.grid().cellHeight())
        .addUnless(false, "infinite", level.isInfinite())
        .addIfPresent("background", level.backgroundColor())
        .addProperties(level.properties())
        .add("tilesets", level.tilesets().stream().map(LevelReport::of).toList())
        .add("layers", level.layers().stream().map(LevelReport::layer).toList());
  }

  static Report of(Tileset tileset) {
    return named("tileset", tileset)
        .add("tileCount", tileset.tileCount())
        .addIfPresent("image", tileset.image().map(LevelReport::size))
        .addUnless(Vec.ZERO, "offset", tileset.offset())
        .addProperties(tileset.properties())
        .addAny("tiles", tileset.describedTiles().stream().map(LevelReport::tile).toList());
  }

  private static Report named(String type, LevelElement element) {
    return new Report()
        .add("type", type)
        .addUnless("", "name", element.name())
        .addUnless("", "class", element.className());
  }

  private static Report size(Image image) {
    return new Report().add("width", image.width()).add("height", image.height());
  }

  private static Report tile(Tile tile) {
    return named("tile", tile)
        .add("id", tile.id())
        .add("width", tile.width())
        .add("height", tile.height())
        .addProperties(tile.properties())
        .addIfPresent("animation", tile.animation().map(LevelReport::animation))
        .addAny("colliders", tile.colliders().stream().map(LevelReport::object).toList());
  }

  private static Report animation(TileAnimation animation) {
    return new Report()
        .add("strategy", animation.strategy())
        .add("tiles", animation.frames().stream().map(TileAnimation.Frame::tileId).toList())
        .add(
            "durationsMs",
            animation.frames().stream().map(frame -> frame.duration().toMillis()).toList());
  }

  private static Report layer(Layer layer) {
    if (layer instanceof TileLayer tiles) {
      CellArea filled = tiles.cells().bounds();
      return styled("tile-layer", layer)
          .add("tileCount", tiles.cells().count())
          .add("filled", new Rect(filled.x(), filled.y(), filled.width(), filled.height()))
          .addAny("objects", tiles.cellObjects().stream().map(LevelReport::object).toList());
    } else if (layer instanceof ObjectLayer objects) {
      return styled("object-layer", layer)
          .add("objects", objects.objects().stream().map(LevelReport::object).toList());
    } else if (layer instanceof ImageLayer picture) {
      return styled("image-layer", layer)
          .addIfPresent("image", picture.image().map(LevelReport::size))
          .addUnless(false, "repeatX", picture.isRepeatedX())
          .addUnless(false, "repeatY", picture.isRepeatedY());
    }
    return styled("group", layer)
        .add("layers", ((GroupLayer) layer).layers().stream().map(LevelReport::layer).toList());
  }

  private static Report styled(String type, Layer layer) {
    LayerStyle style = layer.style();
    LayerStyle usual = LayerStyle.DEFAULT;
    Report report =
        named(type, layer)
            .addUnless(true, "visible", style.isVisible())
            .addUnless(false, "solid", layer.isSolid())
            .addUnless(usual.opacity(), "opacity", style.opacity())
            .addUnless(usual.offset(), "offset", style.offset())
            .addUnless(usual.parallax(), "parallax", style.parallax())
            .addUnless(usual.tint(), "tint", style.tint())
            .addUnless(usual.blendMode(), "blendMode", style.blendMode());
    layer.z().ifPresent(z -> report.add("z", z));
    return report.addProperties(layer.properties());
  }

  private static Report object(LevelObject object) {
    Shape shape = object.shape();
    List<Vec> points =
        shape instanceof Polygon polygon
            ? polygon.points()
            : shape instanceof Polyline line ? line.points() : List.of();
    Report report =
        named("object", object)
            .add("id", object.id())
            .add("shape", shape.getClass().getSimpleName().toLowerCase(Locale.ROOT))
            .add("x", object.position().x())
            .add("y", object.position().y())
            .add("width", object.size().x())
            .add("height", object.size().y())
            // Rounded, because the trip through radians leaves 90 as 89.99999999999999.
            .addUnless(0, "degrees", Math.round(Math.toDegrees(object.rotation()) * 1e6) / 1e6)
            .addUnless(true, "visible", object.isVisible())
            .addUnless(1, "opacity", object.opacity())
            .addIfPresent("collision", object.collision())
            .addIfPresent("cell", object.cell().map(cell -> new Vec(cell.x(), cell.y())))
            .addIfPresent("tile", object.tile().map(LevelReport::placed))
            .addIfPresent("text", object.text().map(LevelText::text))
            .addAny("points", points.stream().map(point -> List.of(point.x(), point.y())).toList());
    if (object.tile().isEmpty()) {
      addFlip(report, object.flip());
    }
    object.z().ifPresent(z -> report.add("z", z));
    return report.addProperties(object.properties());
  }

  private static Report placed(PlacedTile placed) {
    return addFlip(
        new Report().add("tileset", placed.tile().tileset().name()).add("id", placed.tile().id()),
        placed.flip());
  }

  private static Report addFlip(Report report, Flip flip) {
    return report
        .addUnless(false, "flipX", flip.horizontal())
        .addUnless(false, "flipY", flip.vertical())
        .addUnless(false, "flipDiagonal", flip.diagonal());
  }
}
