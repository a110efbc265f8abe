package dev.inlay.tilemap.internal.render;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.Drawable;
import dev.inlay.graphics.text.Font;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.tilemap.internal.layer.LayerState;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a map's layers and objects their graphics, and holds what those share. */
public final class MapGraphics {
  private final Entity map;
  private final Map<Grid, ChunkLayout> layouts = new HashMap<>();
  private final IdentityHashMap<Image, Image> lightened = new IdentityHashMap<>();
  private final Map<String, Font> fonts = new HashMap<>();
  private List<LayerState> layers = List.of();
  private ChunkMesh.@Nullable Scratch scratch;
  private @Nullable TileAtlas atlas;
  private final IdentityHashMap<TileAtlas, Integer> borrowers = new IdentityHashMap<>();

  public MapGraphics(Entity map) {
    this.map = map;
  }

  /** Forgets what was made from the level that a reload has replaced. */
  public void startAfresh() {
    atlas = null;
    layouts.clear();
    lightened.clear();
  }

  public void setFont(String family, Font font) {
    fonts.put(family.toLowerCase(Locale.ROOT), font);
  }

  /** Gives the tile layers and image layers their pictures, in place of any they had. */
  public void setLayers(List<LayerState> all) {
    layers = all;
    all.forEach(this::show);
  }

  /** The graphic of a layer, if it is a tile layer. */
  public static @Nullable TileLayerGraphic tilesOf(LayerState layer) {
    Drawable drawable = layer.picture == null ? null : Drawable.of(layer.picture);
    return drawable != null && drawable.graphic instanceof TileLayerGraphic tiles ? tiles : null;
  }

  List<LayerState> layers() {
    return layers;
  }

  private void show(LayerState layer) {
    Optional<Graphic> graphic =
        layer instanceof TileLayerState tiles
            ? Optional.of(new TileLayerGraphic(tiles, this))
            : layer.data instanceof ImageLayer data
                ? data.image().map(image -> new ImageLayerGraphic(layer, data, image, this))
                : Optional.empty();
    if (graphic.isPresent() && layer.picture == null) {
      layer.picture = map.addChild(new Entity());
      layer.picture.addComponent(new Graphics());
      Objects.requireNonNull(Drawable.of(layer.picture)).partOfParent = true;
    }
    if (layer.picture != null) {
      Graphics graphics = layer.picture.component(Graphics.class);
      graphic.ifPresentOrElse(graphics::use, graphics::clear);
    }
    restyle(layer);
  }

  public void restyle(LayerState layer) {
    if (layer.picture != null) {
      if (layer.picture.transform().z() != layer.shownZ) {
        layer.picture.transform().setZ(layer.shownZ);
      }
      style(layer.picture.component(Graphics.class), layer, 1);
    }
  }

  /** Shows a tile object or a text of the map's level on its entity, as its layer now asks. */
  public void showObject(LevelObject object, LayerState layer, Level level, Entity entity) {
    Optional<Graphic> own =
        object.isVisible() ? graphicOf(object, level, layer.isTinted()) : Optional.empty();
    if (own.isPresent()) {
      entity.addComponent(new Graphics());
      Graphics graphics = entity.component(Graphics.class);
      graphics.use(
          layer.shownParallax.equals(Vec.ONE)
              ? own.get()
              : new ParallaxObjectGraphic(own.get(), layer, PoseRow.of(entity.transform())));
      graphics.setSortOffset(object.bounds().height() / 2);
      style(graphics, layer, object.opacity());
    }
  }

  public Optional<Graphic> graphicOf(LevelObject data, Level level, boolean tinted) {
    double foot = data.bounds().height() / 2;
    return data.tile()
        .<Graphic>map(
            placed ->
                new TileObjectGraphic(
                    level, placed, data.size(), foot, image -> imageFor(image, tinted)))
        .or(
            () ->
                data.text()
                    .map(
                        text ->
                            new TextObjectGraphic(
                                text,
                                data.size(),
                                foot,
                                fonts.getOrDefault(
                                    text.fontFamily().toLowerCase(Locale.ROOT), Font.standard()))));
  }

  /**
   * The image to draw for a level's own. Under a tint, editors show a part-transparent pixel as if
   * it had been laid on white first, and levels are painted to look right that way.
   */
  Image imageFor(Image image, boolean tinted) {
    return tinted ? lightened.computeIfAbsent(image, MapGraphics::lighten) : image;
  }

  ChunkLayout layoutOf(Grid grid) {
    return layouts.computeIfAbsent(grid, ChunkLayout::new);
  }

  ChunkMesh.Scratch scratch() {
    if (scratch == null) {
      scratch = new ChunkMesh.Scratch();
    }
    return scratch;
  }

  /** The atlas that the map's layers share. It is freed once all have returned it. */
  TileAtlas borrowAtlas(Painter painter) {
    if (atlas == null || !atlas.serves(painter)) {
      atlas =
          new TileAtlas(
              painter,
              layers.stream()
                  .flatMap(
                      layer ->
                          layer instanceof TileLayerState tiles
                              ? tiles.palette.tilesets().stream()
                              : Stream.empty())
                  .distinct()
                  .toList());
    }
    borrowers.merge(atlas, 1, Integer::sum);
    return atlas;
  }

  void returnAtlas(TileAtlas borrowed) {
    if (borrowers.computeIfPresent(borrowed, (key, count) -> count == 1 ? null : count - 1)
        == null) {
      borrowed.close();
      atlas = borrowed.equals(atlas) ? null : atlas;
    }
  }

  private static void style(Graphics graphics, LayerState layer, double ownOpacity) {
    graphics.setVisible(layer.shown);
    graphics.setOpacity(layer.shownOpacity * ownOpacity);
    graphics.setTint(layer.shownTint);
    graphics.setBlendMode(layer.data.style().blendMode());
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
