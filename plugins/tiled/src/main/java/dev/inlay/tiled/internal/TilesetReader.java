package dev.inlay.tiled.internal;

import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.level.Palette;
import dev.inlay.level.Properties;
import dev.inlay.level.Tile;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.Tileset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one tileset, embedded or in a file of its own. */
final class TilesetReader {
  private enum RenderSize {
    TILE,
    GRID
  }

  private enum FillMode {
    STRETCH,
    PRESERVE_ASPECT_FIT
  }

  private final Session session;
  private final Element element;
  private final Tileset.Builder builder;
  private final Map<Integer, Properties> stated = new LinkedHashMap<>();

  private TilesetReader(Session session, Element element) {
    this.session = session;
    this.element = element;
    // The sheet is cut as it really is: the columns and sizes in the file go stale when it is
    // edited.
    builder =
        Images.keyed(session, element)
            .map(
                image ->
                    Tileset.sheet(
                        image,
                        element.atLeast(1, "tilewidth"),
                        element.atLeast(1, "tileheight"),
                        element.atLeast(0, "margin", 0),
                        element.atLeast(0, "spacing", 0)))
            .orElseGet(Tileset::collection);
  }

  static Tileset read(Session session, Element element) {
    return element.checked(new TilesetReader(session, element)::tileset);
  }

  private Tileset tileset() {
    session.properties().describe(builder, element, "tileset");
    element.child("tileoffset").ifPresent(offset -> builder.offset(offset.vec("x", "y", 0)));
    builder.fittedToGrid(element.choice("tilerendersize", RenderSize.TILE) == RenderSize.GRID);
    builder.aspectKept(
        element.choice("fillmode", FillMode.STRETCH) == FillMode.PRESERVE_ASPECT_FIT);
    List<Element> tiles = element.children("tile");
    // All images come first, as an animation may name a tile that is listed after it.
    Map<Integer, Integer> heights = new LinkedHashMap<>();
    for (Element tile : tiles) {
      Images.of(session, tile).ifPresent(image -> heights.put(id(tile), addImage(tile, image)));
    }
    for (Element tile : tiles) {
      // Tiled keeps what was said of tiles that a smaller sheet no longer has.
      if (builder.hasTile(id(tile))) {
        builder.tile(
            id(tile),
            described ->
                describe(
                    described,
                    tile,
                    heights.getOrDefault(id(tile), element.integer("tileheight", 0))));
      }
    }
    Tileset tileset = builder.build();
    stated.forEach((id, properties) -> session.setStatedProperties(tileset.tile(id), properties));
    session.setAlignment(tileset, element.choice("objectalignment", Alignment.UNSPECIFIED));
    return tileset;
  }

  private static int id(Element tile) {
    return tile.atLeast(0, "id");
  }

  /** Returns the tile's height. */
  private int addImage(Element tile, Image image) {
    int x = tile.atLeast(0, "x", 0);
    int y = tile.atLeast(0, "y", 0);
    int statedWidth = tile.atLeast(0, "width", 0);
    int statedHeight = tile.atLeast(0, "height", 0);
    int width = statedWidth == 0 ? image.width() - x : Math.min(statedWidth, image.width() - x);
    int height =
        statedHeight == 0 ? image.height() - y : Math.min(statedHeight, image.height() - y);
    tile.checked(
        () -> builder.tile(id(tile), described -> described.image(image, x, y, width, height)));
    if (width < statedWidth || height < statedHeight) {
      tile.warn(
          tile
              + " reaches past the edge of its "
              + image.width()
              + "x"
              + image.height()
              + " image, and is cut off there.");
    }
    return height;
  }

  private void describe(Tile.Builder described, Element tile, int height) {
    Properties own = session.properties().stated(tile);
    Properties all = own.withDefaults(session.properties().defaultsOf(tile.classOrType(), "tile"));
    stated.put(id(tile), own);
    described.className(tile.classOrType()).properties(all).source(tile.place());
    List<TileAnimation.Frame> frames = frames(tile, own);
    if (!frames.isEmpty()) {
      described.animation(
          TileAnimation.of(frames).withStrategy(session.conventions().strategy(tile, all)));
    }
    for (Element shapes : tile.children("objectgroup")) {
      Projection projection =
          colliderProjection(height).movedBy(shapes.vec("offsetx", "offsety", 0));
      ObjectReader objects = new ObjectReader(session, projection, new Gids(Palette.EMPTY));
      shapes.children("object").forEach(shape -> described.collider(objects.read(shape)));
    }
  }

  private Projection colliderProjection(int tileHeight) {
    Optional<Element> grid =
        element.child("grid").filter(found -> found.string("orientation").equals("isometric"));
    if (grid.isEmpty()) {
      return Projection.PLAIN;
    }
    int height = grid.get().atLeast(1, "height");
    return Projection.isometric(grid.get().atLeast(1, "width"), height, 1)
        .movedBy(new Vec(0, (double) tileHeight - height));
  }

  private List<TileAnimation.Frame> frames(Element tile, Properties own) {
    List<TileAnimation.Frame> frames = new ArrayList<>();
    for (Element frame :
        tile.child("animation").map(animation -> animation.children("frame")).orElse(List.of())) {
      frames.add(
          new TileAnimation.Frame(
              frame.atLeast(0, "tileid"), Duration.ofMillis(frame.atLeast(0, "duration", 0))));
    }
    // Before Tiled had animations, properties gave them, in hundredths of a second.
    if (frames.isEmpty()) {
      for (int i = 0;
          own.asMap().containsKey("animation-frame" + i)
              && own.asMap().containsKey("animation-delay" + i);
          i++) {
        frames.add(
            new TileAnimation.Frame(
                own.getInt("animation-frame" + i),
                Duration.ofMillis(10L * own.getInt("animation-delay" + i))));
      }
    }
    if (frames.removeIf(frame -> !builder.hasTile(frame.tileId()))) {
      tile.warn(
          "the animation of "
              + tile
              + " shows tiles that "
              + element
              + " does not have. Those frames are left out.");
    }
    return frames;
  }
}
