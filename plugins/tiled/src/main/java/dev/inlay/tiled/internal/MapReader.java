package dev.inlay.tiled.internal;

import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.level.CellArea;
import dev.inlay.level.Cells;
import dev.inlay.level.Grid;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.Properties;
import dev.inlay.level.TileLayer;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads one map and its layers. */
final class MapReader {
  private static final Set<String> LAYERS = Set.of("layer", "objectgroup", "imagelayer", "group");

  /** Tiled frames an infinite map on multiples of this, whatever size its chunks are saved in. */
  private static final int FRAME_STEP = 16;

  private enum DrawOrder {
    TOPDOWN,
    INDEX
  }

  /** What the groups around a layer hand down to it. */
  private record Nest(Vec offset, boolean visible, Optional<Boolean> solidFromCode) {}

  private final Session session;
  private final Element map;
  private final MapGeometry geometry;
  private final Gids gids;
  private final Level.Builder level;
  private final Map<Element, Cells> cells;
  private boolean cameraPlaced;

  private MapReader(Session session, Element map) {
    this.session = session;
    this.map = map;
    geometry = MapGeometry.read(map);
    List<Element> tileLayers = new ArrayList<>();
    collectTileLayers(map, 0, tileLayers);
    TileLayers decoder = new TileLayers(session, geometry, tileLayers);
    gids = Gids.read(session, map);
    cells = decoder.decode(gids);
    level = Level.builder(geometry.grid());
  }

  static Level read(Session session, ImportContext file) {
    Element map = Documents.open(file, "map");
    return map.checked(() -> new MapReader(session, map).level());
  }

  /** A file's name without its ending, which is the name of its level. */
  static String levelName(ImportContext file) {
    return file.fileName().replaceFirst("\\.[^.]*$", "");
  }

  private static void collectTileLayers(Element parent, int depth, List<Element> into) {
    parent.file().checkLimit(Limit.NESTING, depth, parent.line());
    for (Element child : parent.children()) {
      if (child.name().equals("layer")) {
        into.add(child);
      } else if (child.name().equals("group")) {
        collectTileLayers(child, depth + 1, into);
      }
    }
  }

  private Level level() {
    session.properties().describe(level, map, "map");
    level
        .name(levelName(map.file()))
        .infinite(geometry.infinite())
        .area(
            geometry.infinite()
                ? paintedFrame()
                : new CellArea(0, 0, geometry.columns(), geometry.rows()))
        .parallaxOrigin(map.vec("parallaxoriginx", "parallaxoriginy", 0));
    map.color("backgroundcolor").ifPresent(level::backgroundColor);
    gids.palette().tilesets().forEach(level::tileset);
    layersIn(map, new Nest(Vec.ZERO, true, Optional.empty())).forEach(level::layer);
    return level.build();
  }

  private CellArea paintedFrame() {
    CellArea painted =
        cells.values().stream().map(Cells::bounds).reduce(CellArea.EMPTY, CellArea::union);
    if (painted.isEmpty()) {
      return new CellArea(0, 0, 1, 1);
    }
    int left = painted.x() & -FRAME_STEP;
    int top = painted.y() & -FRAME_STEP;
    return new CellArea(
        left,
        top,
        (painted.right() - left + FRAME_STEP - 1) & -FRAME_STEP,
        (painted.bottom() - top + FRAME_STEP - 1) & -FRAME_STEP);
  }

  private List<Layer> layersIn(Element parent, Nest nest) {
    List<Layer> layers = new ArrayList<>();
    for (Element child : parent.children()) {
      if (LAYERS.contains(child.name())) {
        layers.add(child.checked(() -> layer(child, nest)));
      }
    }
    return layers;
  }

  private Layer layer(Element element, Nest around) {
    // Image layers had x and y before any layer had an offset.
    boolean oldOffset =
        element.name().equals("imagelayer") && !element.has("offsetx") && !element.has("offsety");
    Vec offset = oldOffset ? element.vec("x", "y", 0) : element.vec("offsetx", "offsety", 0);
    boolean visible = element.flag("visible", true);
    Nest nest =
        new Nest(
            around.offset().plus(offset),
            around.visible() && visible,
            session.conventions().solidFromCode(element).or(around::solidFromCode));
    Layer.Builder<?> layer =
        switch (element.name()) {
          case "layer" ->
              TileLayer.builder("")
                  .cells(gids.palette(), Objects.requireNonNull(cells.get(element)));
          case "objectgroup" -> objectLayer(element, nest);
          case "imagelayer" -> imageLayer(element);
          default -> group(element, nest);
        };
    Properties properties = session.properties().describe(layer, element, "layer");
    layer
        .id(element.integer("id", 0))
        .visible(visible)
        .offset(offset)
        .opacity(element.opacity())
        .parallax(element.vec("parallaxx", "parallaxy", 1))
        .blendMode(element.choice("mode", BlendMode.NORMAL));
    element.color("tintcolor").ifPresent(layer::tint);
    session.conventions().z(element, properties).ifPresent(layer::z);
    if (layer instanceof TileLayer.Builder || layer instanceof ObjectLayer.Builder) {
      layer.solid(nest.solidFromCode().orElseGet(() -> isSolid(element, properties, nest)));
    }
    return layer.build();
  }

  private boolean isSolid(Element layer, Properties properties, Nest nest) {
    boolean marked = session.conventions().isSolid(layer, properties);
    if (marked
        && !nest.visible()
        && layer.name().equals("layer")
        && geometry.grid().orientation() == Grid.Orientation.ORTHOGONAL) {
      layer.warn(
          layer
              + " is hidden, so its property \"solid\" has no effect. For unseen walls, show it at opacity 0, or make it solid from code.");
      return false;
    }
    return marked;
  }

  private GroupLayer.Builder group(Element element, Nest nest) {
    GroupLayer.Builder group = GroupLayer.builder("");
    layersIn(element, nest).forEach(group::layer);
    return group;
  }

  private ImageLayer.Builder imageLayer(Element element) {
    ImageLayer.Builder layer =
        ImageLayer.builder("")
            .repeated(element.flag("repeatx", false), element.flag("repeaty", false));
    Images.keyed(session, element).ifPresent(layer::image);
    return layer;
  }

  private ObjectLayer.Builder objectLayer(Element element, Nest nest) {
    ObjectLayer.Builder layer =
        ObjectLayer.builder("")
            .sortedByDepth(element.choice("draworder", DrawOrder.TOPDOWN) == DrawOrder.TOPDOWN);
    ObjectReader reader = new ObjectReader(session, geometry.projection(), gids);
    for (Element written : element.children("object")) {
      LevelObject object = reader.read(written);
      layer.add(object);
      if (!cameraPlaced) {
        session
            .conventions()
            .cameraZoom(written, object.properties())
            .ifPresent(
                zoom -> {
                  level.camera(object.position().plus(nest.offset()), zoom);
                  cameraPlaced = true;
                });
      }
    }
    return layer;
  }
}
