package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import dev.inlay.level.TileAnimation;
import dev.inlay.tilemap.internal.layer.LongMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a tile shows over time, made ready beforehand so that playing makes no garbage.
 *
 * @param <F> one frame, in the form that its user draws
 */
final class TileFrames<F> {
  private final @Nullable TileAnimation animation;
  private final @Nullable LongMap<F> byTileId;
  private @Nullable F shown;
  private double shownAt = Double.NaN;

  /**
   * Prepares each frame from its tile and the transform that puts that tile's pixels in the box.
   */
  TileFrames(PlacedTile placed, Rect box, BiFunction<Tile, Affine, F> prepare) {
    animation = placed.tile().animation().orElse(null);
    if (animation == null) {
      byTileId = null;
      shown = prepare.apply(placed.tile(), placed.transformInto(box));
      return;
    }
    byTileId = new LongMap<>();
    for (TileAnimation.Frame frame : animation.frames()) {
      Tile tile = placed.tile().tileset().findTile(frame.tileId()).orElse(null);
      if (tile != null && byTileId.get(tile.id()) == null) {
        byTileId.put(
            tile.id(), prepare.apply(tile, new PlacedTile(tile, placed.flip()).transformInto(box)));
      }
    }
  }

  boolean isAnimated() {
    return animation != null;
  }

  /** The frame at a time, or null once an animation has ended. */
  @Nullable F at(double seconds) {
    if (animation != null && byTileId != null && seconds != shownAt) {
      shownAt = seconds;
      shown = byTileId.get(animation.tileIdAt(seconds));
    }
    return shown;
  }
}
