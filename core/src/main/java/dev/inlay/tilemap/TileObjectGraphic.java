package dev.inlay.tilemap;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.Argb;
import dev.inlay.graphics.internal.Painter;
import dev.inlay.image.Image;
import dev.inlay.level.PlacedTile;
import java.util.function.UnaryOperator;

/** A tile in a box around the origin. It is animated by the clock that all tiles share. */
final class TileObjectGraphic implements Graphic {
  private record Frame(Image image, Rect region, Affine placement) {}

  private final TileFrames<Frame> frames;
  private Rect bounds;

  TileObjectGraphic(PlacedTile placed, Vec size, UnaryOperator<Image> imageFor) {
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
}
