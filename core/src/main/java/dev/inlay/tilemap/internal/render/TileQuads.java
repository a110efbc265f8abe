package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The quads that one tile with one flip shows, in any cell, measured from the corner it stands on.
 */
final class TileQuads {
  /** One still picture. */
  static final class Frame {
    static final Frame NOTHING = new Frame(List.of(), Affine.IDENTITY);

    final float[] corners;
    final Texture[] pages;
    final boolean opaque;

    /** The page of a picture that is one quad, as nearly all are. */
    final @Nullable Texture onlyPage;

    /** Whether each of its pixels is one of the layer. */
    final boolean aligned;

    final Extent extent = new Extent();

    Frame(List<TileAtlas.Piece> pieces, Affine placement) {
      corners = new float[pieces.size() * Mesh.FLOATS_PER_QUAD];
      pages = new Texture[pieces.size()];
      boolean allOpaque = true;
      for (int i = 0; i < pages.length; i++) {
        pages[i] = pieces.get(i).page();
        allOpaque &= pieces.get(i).opaque();
      }
      opaque = allOpaque;
      onlyPage = pages.length == 1 ? pages[0] : null;
      aligned =
          isWhole(placement.a(), placement.b())
              && isWhole(placement.c(), placement.d())
              && isWhole(placement.tx(), placement.ty())
              && Math.abs(placement.determinant()) == 1;
      int at = 0;
      for (TileAtlas.Piece piece : pieces) {
        for (Vec corner : piece.part().corners()) {
          Vec placed = placement.apply(corner);
          corners[at++] = (float) placed.x();
          corners[at++] = (float) placed.y();
          corners[at++] = (float) (piece.u() + corner.x() - piece.part().x());
          corners[at++] = (float) (piece.v() + corner.y() - piece.part().y());
          extent.add(corners[at - 4], corners[at - 3], corners[at - 4], corners[at - 3]);
        }
      }
    }

    private static boolean isWhole(double one, double other) {
      return one == Math.rint(one) && other == Math.rint(other);
    }
  }

  /** The build that last listed this among its animated tiles. */
  long listedIn = -1;

  private final @Nullable TileFrames<Frame> frames;

  /** The look of a code that names no tile. */
  TileQuads() {
    frames = null;
  }

  TileQuads(PlacedTile placed, Rect box, Function<Tile, List<TileAtlas.Piece>> piecesOf) {
    frames =
        new TileFrames<>(
            placed, box, (tile, placement) -> new Frame(piecesOf.apply(tile), placement));
  }

  boolean isAnimated() {
    return frames != null && frames.isAnimated();
  }

  /** Whether a picture of it at the layer's own scale serves for every frame and zoom. */
  boolean isStill() {
    return !isAnimated() && frameAt(0).aligned;
  }

  Frame frameAt(double seconds) {
    Frame frame = frames == null ? null : frames.at(seconds);
    return frame == null ? Frame.NOTHING : frame;
  }
}
