package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.text.Font;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.LevelObject;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a map's layers and objects their graphics, and holds what those share. */
final class Scenery {
  private final TileMap map;
  private final Map<Grid, ChunkLayout> layouts = new HashMap<>();
  private final IdentityHashMap<Image, Image> lightened = new IdentityHashMap<>();
  private final Map<String, Font> fonts = new HashMap<>();
  private ChunkMesh.@Nullable Workshop workshop;
  private @Nullable Atlas atlas;
  private final IdentityHashMap<Atlas, Integer> borrowers = new IdentityHashMap<>();

  Scenery(TileMap map) {
    this.map = map;
  }

  /** Forgets what was made from the level that a reload has replaced. */
  void startAfresh() {
    atlas = null;
    layouts.clear();
    lightened.clear();
  }

  void setFont(String family, Font font) {
    fonts.put(family.toLowerCase(Locale.ROOT), font);
  }

  /** Gives a tile layer or an image layer its picture, in place of any it had. */
  void dress(MapLayer layer) {
    Optional<Graphic> graphic =
        layer instanceof MapTileLayer tiles
            ? Optional.of(newGraphic(tiles))
            : layer.data() instanceof ImageLayer data
                ? data.image().map(image -> new ImageLayerGraphic(layer, data, image, this))
                : Optional.empty();
    if (graphic.isPresent() && layer.picture == null) {
      layer.picture = map.addChild(new Entity());
      layer.picture.addComponent(new Graphics());
    }
    if (layer.picture != null) {
      Graphics graphics = layer.picture.component(Graphics.class);
      graphic.ifPresentOrElse(graphics::use, graphics::clear);
    }
    restyle(layer);
  }

  void restyle(MapLayer layer) {
    if (layer.picture != null) {
      if (layer.picture.transform().z() != layer.z()) {
        layer.picture.transform().setZ(layer.z());
      }
      style(layer.picture.component(Graphics.class), layer, 1);
    }
  }

  /** Shows a tile object or a text on its entity, as its layer now asks. */
  void dress(MapObject object, Entity entity) {
    MapLayer layer = object.layer();
    Optional<Graphic> own =
        object.data().isVisible() ? graphicOf(object, layer.isTinted()) : Optional.empty();
    if (own.isPresent()) {
      entity.addComponent(new Graphics());
      Graphics graphics = entity.component(Graphics.class);
      graphics.use(
          layer.shownParallax.equals(Vec.ONE)
              ? own.get()
              : new ParallaxObjectGraphic(own.get(), layer, PoseRow.of(entity.transform())));
      graphics.setSortOffset(object.bounds().height() / 2);
      style(graphics, layer, object.data().opacity());
    }
  }

  Optional<Graphic> graphicOf(MapObject object, boolean tinted) {
    LevelObject data = object.data();
    return data.tile()
        .<Graphic>map(
            placed ->
                new TileObjectGraphic(
                    map.level(), placed, data.size(), image -> imageFor(image, tinted)))
        .or(
            () ->
                data.text()
                    .map(
                        text ->
                            new TextObjectGraphic(
                                text,
                                data.size(),
                                fonts.getOrDefault(
                                    text.fontFamily().toLowerCase(Locale.ROOT), Font.standard()))));
  }

  /**
   * The image to draw for a level's own. Under a tint, editors show a part-transparent pixel as if
   * it had been laid on white first, and levels are painted to look right that way.
   */
  Image imageFor(Image image, boolean tinted) {
    return tinted ? lightened.computeIfAbsent(image, Scenery::lighten) : image;
  }

  ChunkLayout layoutOf(Grid grid) {
    return layouts.computeIfAbsent(grid, ChunkLayout::new);
  }

  ChunkMesh.Workshop workshop() {
    if (workshop == null) {
      workshop = new ChunkMesh.Workshop();
    }
    return workshop;
  }

  /** The atlas that the map's layers share. It is freed once all have returned it. */
  Atlas borrowAtlas(Painter painter) {
    if (atlas == null || !atlas.serves(painter)) {
      atlas =
          new Atlas(
              painter,
              map.tileLayers().stream()
                  .flatMap(layer -> layer.palette().tilesets().stream())
                  .distinct()
                  .toList());
    }
    borrowers.merge(atlas, 1, Integer::sum);
    return atlas;
  }

  void returnAtlas(Atlas borrowed) {
    if (borrowers.computeIfPresent(borrowed, (key, count) -> count == 1 ? null : count - 1)
        == null) {
      borrowed.close();
      atlas = borrowed.equals(atlas) ? null : atlas;
    }
  }

  private Graphic newGraphic(MapTileLayer layer) {
    layer.graphic = new TileLayerGraphic(layer, this);
    return layer.graphic;
  }

  private static void style(Graphics graphics, MapLayer layer, double ownOpacity) {
    graphics.setVisible(layer.shown);
    graphics.setOpacity(layer.shownOpacity * ownOpacity);
    graphics.setTint(layer.shownTint);
    graphics.setBlendMode(layer.data().style().blendMode());
  }

  private static Image lighten(Image image) {
    Image lighter =
        Image.generate(
            image.width(),
            image.height(),
            (x, y) -> {
              int argb = image.argb(x, y);
              int alpha = argb >>> 24;
              return alpha == 0 ? argb : Argb.premultiplied(argb) + (255 - alpha) * 0x010101;
            });
    return lighter.equals(image) ? image : lighter;
  }
}
