package dev.inlay.tiled.internal;

import dev.inlay.geom.Capsule;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.level.LevelObject;
import dev.inlay.level.LevelText;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads objects, with all that they inherit from their template, tile and class. */
final class ObjectReader {
  private static final Set<String> SHAPES =
      Set.of("ellipse", "capsule", "point", "polygon", "polyline", "text");

  private final Session session;
  private final Projection projection;
  private final Gids gids;

  ObjectReader(Session session, Projection projection, Gids gids) {
    this.session = session;
    this.projection = projection;
    this.gids = gids;
  }

  LevelObject read(Element object) {
    return object.checked(() -> read(ObjectSource.of(session, object, gids)));
  }

  private LevelObject read(ObjectSource source) {
    Element object = source.element();
    Vec stored = object.vec("x", "y", 0);
    LevelObject.Builder builder =
        LevelObject.builder()
            .source(object.place())
            .name(source.stating(each -> !each.string("name").isEmpty()).element().string("name"))
            .position(projection.transform().apply(stored))
            .depth(stored.y())
            .rotation(Math.toRadians(source.stating("rotation").number("rotation", 0)))
            .opacity(source.stating("opacity").opacity())
            .visible(source.stating("visible").flag("visible", true));
    // Tiled counts from 1, and old files give no ids.
    int id = object.integer("id", 0);
    if (id != 0) {
      builder.id(id);
    }
    ObjectSource tiled = source.stating(each -> each.gid() != 0);
    Optional<PlacedTile> tile = tile(tiled);
    Vec size =
        source
            .stating(each -> each.number("width", 0) > 0 && each.number("height", 0) > 0)
            .element()
            .vec("width", "height", 0);
    if (tiled.element().gid() != 0) {
      tile.ifPresent(builder::tile);
      builder.shape(tileBox(tile.map(PlacedTile::tile), size));
    } else {
      addShape(builder, shapeOf(source.stating(each -> shapeOf(each).isPresent()).element()), size);
    }
    addProperties(builder, source, tile.map(PlacedTile::tile));
    return builder.build();
  }

  private Optional<PlacedTile> tile(ObjectSource source) {
    Element object = source.element();
    int code =
        source.gids().code(object.gid(), projection.orientation() == Grid.Orientation.HEXAGONAL);
    if (code == Gids.STRAY) {
      object.warn(
          object
              + " shows tile "
              + (object.gid() & Gids.ID_MASK)
              + ", which no tileset has, so it is left empty.");
    }
    return source.gids().palette().findTile(code);
  }

  private Rect tileBox(Optional<Tile> tile, Vec size) {
    Alignment alignment =
        tile.map(known -> session.alignmentOf(known.tileset())).orElse(Alignment.UNSPECIFIED);
    if (alignment == Alignment.UNSPECIFIED
        && projection.orientation() == Grid.Orientation.ISOMETRIC) {
      alignment = Alignment.BOTTOM;
    }
    return alignment.box(
        size.x() != 0 ? size.x() : tile.map(Tile::width).orElse(0),
        size.y() != 0 ? size.y() : tile.map(Tile::height).orElse(0));
  }

  private void addProperties(
      LevelObject.Builder builder, ObjectSource source, Optional<Tile> tile) {
    String className =
        source.stating(each -> !each.classOrType().isEmpty()).element().classOrType();
    Properties defaults = session.properties().defaultsOf(className, "object");
    if (className.isEmpty() && tile.isPresent()) {
      className = tile.get().className();
      defaults = session.properties().defaultsOf(className, "object", "tile");
    }
    Properties properties =
        source
            .properties()
            .withDefaults(tile.map(session::statedPropertiesOf).orElse(Properties.EMPTY))
            .withDefaults(defaults);
    builder.className(className).properties(properties);
    session.conventions().z(source.element(), properties).ifPresent(builder::z);
    session.conventions().collision(source.element(), properties).ifPresent(builder::collision);
  }

  private static Optional<Element> shapeOf(Element object) {
    return object.children().stream().filter(child -> SHAPES.contains(child.name())).findFirst();
  }

  private void addShape(LevelObject.Builder builder, Optional<Element> shape, Vec size) {
    Rect box = Rect.around(List.of(Vec.ZERO, size));
    if (shape.isPresent() && shape.get().name().equals("text")) {
      // Text stays upright on every kind of map.
      builder.shape(box).text(text(shape.get()));
    } else {
      builder.shape(projection.apply(shape.map(element -> outline(element, box)).orElse(box)));
    }
  }

  private static Shape outline(Element shape, Rect box) {
    if (shape.name().equals("ellipse")) {
      return new Ellipse(box);
    } else if (shape.name().equals("capsule")) {
      return new Capsule(box);
    } else if (!shape.has("points")) {
      return new Point(Vec.ZERO);
    }
    List<Vec> points = new ArrayList<>();
    for (String pair : shape.string("points").strip().split("\\s+", -1)) {
      int comma = pair.indexOf(',');
      if (comma < 0) {
        throw shape.mismatch("a point", pair, "two numbers, as in 16,8");
      }
      points.add(
          new Vec(
              shape.parseNumber("an x", pair.substring(0, comma)),
              shape.parseNumber("a y", pair.substring(comma + 1))));
    }
    return shape.name().equals("polygon") ? new Polygon(points) : new Polyline(points);
  }

  private static LevelText text(Element text) {
    double size = text.number("pixelsize", 0);
    LevelText.Builder builder =
        LevelText.builder(text.content().text())
            .font(text.string("fontfamily", "sans-serif"), size > 0 ? size : 16)
            .align(
                text.choice("halign", LevelText.Horizontal.LEFT),
                text.choice("valign", LevelText.Vertical.TOP));
    text.color("color").ifPresent(builder::color);
    for (LevelText.Style style : LevelText.Style.values()) {
      builder.style(
          style,
          text.flag(style.name().toLowerCase(Locale.ROOT), style == LevelText.Style.KERNING));
    }
    return builder.build();
  }
}
