package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.Standing;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import dev.inlay.level.Tileset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A tile in a box around the origin. It is animated by the clock that all tiles share. */
final class TileObjectGraphic implements Standing {
  private record Frame(Image image, Rect region, Affine placement) {}

  private final Level level;
  private final PlacedTile placed;
  private final Vec size;
  private final double foot;
  private final UnaryOperator<Image> imageFor;
  private final TileFrames<Frame> frames;
  private Rect bounds;

  TileObjectGraphic(
      Level level, PlacedTile placed, Vec size, double foot, UnaryOperator<Image> imageFor) {
    this.level = level;
    this.placed = placed;
    this.size = size;
    this.foot = foot;
    this.imageFor = imageFor;
    Rect box = Rect.centered(Vec.ZERO, size.x(), size.y());
    bounds = box;
    frames =
        new TileFrames<>(
            placed,
            box,
            (tile, placement) -> {
              // The bounds stay centred on the box, so that anchors and flips are about its middle.
              Rect drawn = placement.boundsOf(new Rect(0, 0, tile.width(), tile.height()));
              bounds = bounds.union(drawn).union(Affine.scaling(-1, -1).boundsOf(drawn));
              return new Frame(imageFor.apply(tile.image()), tile.region(), placement);
            });
  }

  @Override
  public double foot() {
    return foot;
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    Frame frame = frames.at(painter.gameTime());
    if (frame != null) {
      Rect region = frame.region();
      painter.fadeSums();
      painter.transform(frame.placement());
      painter.quad(
          frame.image(),
          region.x(),
          region.y(),
          region.width(),
          region.height(),
          0,
          0,
          region.width(),
          region.height(),
          Argb.WHITE,
          null);
    }
  }

  @Override
  public Graphic reloaded(Object before, Object after) {
    if (before != level || !(after instanceof Level changed)) {
      return this;
    }
    Tile tile = successorIn(changed).orElse(placed.tile());
    return new TileObjectGraphic(
        changed, new PlacedTile(tile, placed.flip()), size, foot, imageFor);
  }

  /** The tile of the same id in the tileset that has the same place among those of its name. */
  private Optional<Tile> successorIn(Level changed) {
    Tileset old = placed.tile().tileset();
    int place = namesakes(level, old).indexOf(old);
    return namesakes(changed, old).stream()
        .skip(Math.max(0, place))
        .findFirst()
        .flatMap(tileset -> tileset.findTile(placed.tile().id()));
  }

  private static List<Tileset> namesakes(Level within, Tileset tileset) {
    return Stream.concat(
            within.tilesets().stream().filter(each -> each.name().equals(tileset.name())),
            within.parts().stream().flatMap(part -> namesakes(part.level(), tileset).stream()))
        .toList();
  }
}
