package dev.inlay.cli;

import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import dev.inlay.level.Level;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.internal.Outlines;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Resource;
import dev.inlay.tilemap.MapLayer;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.TileMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a level as a game gets it, with its shapes outlined and, on request, its colliders. */
final class LevelView extends FileView {
  private static final Color SHAPE = Color.rgb(0xffd866);
  private static final Color SOLID = Color.rgb(0x3dff7a);
  private static final Color ONE_WAY = Color.rgb(0x4fc3ff);

  /** Zoomed out further, a cell's outline would be a smudge, and there would be millions. */
  private static final double LEAST_CELL_PIXELS = 4;

  private final Resource<Level> level;
  private final Map<String, Text> captions = new HashMap<>();
  private @Nullable TileMap map;
  private boolean shapesShown = true;
  private boolean collidersShown;

  LevelView(Asset<Level> asset) {
    level = load(asset);
  }

  private TileMap map() {
    return Objects.requireNonNull(map);
  }

  @Override
  protected void onInitialize() {
    map = add(level.get());
    map.on(
        TileMap.Reloaded.class,
        event -> {
          holdBodiesStill();
          captions.clear();
          panel.setSwitches(switches());
        });
    holdBodiesStill();
  }

  // An active body that overlaps a wall would be pushed from where it was drawn.
  private void holdBodiesStill() {
    map()
        .children()
        .forEach(
            child ->
                child
                    .findComponent(Body.class)
                    .filter(body -> body.type() == BodyType.ACTIVE)
                    .ifPresent(body -> body.setType(BodyType.FIXED)));
  }

  @Override
  Rect extent() {
    return PictureBounds.of(map().level());
  }

  @Override
  String describe(Vec point) {
    String tile =
        map().tilesAt(point).stream()
            .filter(each -> isShown(each.layer()))
            .findFirst()
            .map(top -> "   " + top)
            .orElse("   cell " + map().cellAt(point));
    return Math.round(point.x()) + ", " + Math.round(point.y()) + tile;
  }

  @Override
  List<ViewerPanel.Switch> switches() {
    List<ViewerPanel.Switch> all = new ArrayList<>();
    all.add(
        new ViewerPanel.Switch(
            "colliders", Key.C, () -> collidersShown, () -> collidersShown = !collidersShown));
    all.add(
        new ViewerPanel.Switch(
            "object shapes", Key.O, () -> shapesShown, () -> shapesShown = !shapesShown));
    addLayers(null, "", all);
    return all;
  }

  /** Lists the layers of a group from the top, as editors do. */
  private void addLayers(@Nullable MapLayer group, String indent, List<ViewerPanel.Switch> all) {
    List<MapLayer> layers = map().layers();
    for (int i = layers.size() - 1; i >= 0; i--) {
      MapLayer layer = layers.get(i);
      if (Objects.equals(layer.group().orElse(null), group)) {
        all.add(
            new ViewerPanel.Switch(
                indent + layer.name(),
                ViewerPanel.digit(all.size() - 2),
                layer::isVisible,
                () -> layer.setVisible(!layer.isVisible())));
        addLayers(layer, indent + "   ", all);
      }
    }
  }

  @Override
  protected void onPostDraw(Draw draw) {
    double hair = 1 / camera().zoom();
    Rect visible = draw.visibleArea();
    if (collidersShown && map().level().grid().cellWidth() >= LEAST_CELL_PIXELS * hair) {
      world()
          .service(Outlines.class)
          .visit(
              visible,
              (owner, points, sensor, oneWay) ->
                  draw.stroke(new Polygon(points), oneWay ? ONE_WAY : SOLID, hair));
    }
    for (MapObject object : shapesShown ? map().objects() : List.<MapObject>of()) {
      boolean drawnByTheMap =
          object.data().isVisible()
              && (object.tile().isPresent() || object.data().text().isPresent());
      if (!drawnByTheMap
          && isShown(object.layer())
          && object.bounds().grown(8 * hair).overlaps(visible)) {
        outline(draw, object, hair);
      }
    }
  }

  private void outline(Draw draw, MapObject object, double hair) {
    Shape shape = object.data().shape();
    draw.save();
    draw.translate(object.anchor().x(), object.anchor().y());
    draw.save();
    draw.rotate(object.rotation());
    if (shape instanceof Point || object.size().equals(Vec.ZERO)) {
      draw.fillCircle(0, 0, 4 * hair, SHAPE);
    } else {
      draw.stroke(shape, SHAPE, 1.5 * hair);
    }
    draw.restore();
    draw.scale(hair, hair);
    String caption = object.name().isEmpty() ? object.className() : object.name();
    draw.graphic(
        captions.computeIfAbsent(
            caption,
            words ->
                Text.of(
                    words,
                    TextStyle.DEFAULT.withSize(11).withColor(SHAPE).withOutline(Color.BLACK, 1))),
        0,
        -18);
    draw.restore();
  }

  private static boolean isShown(MapLayer layer) {
    return layer.isVisible() && layer.group().map(LevelView::isShown).orElse(true);
  }
}
