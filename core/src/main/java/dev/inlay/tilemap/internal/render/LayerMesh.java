package dev.inlay.tilemap.internal.render;

import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.paint.Painter;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The one mesh in which all of a layer's chunks near the view have their quads. Any number of them
 * can then go into one draw call, which costs the driver no more than a single chunk does.
 */
final class LayerMesh implements AutoCloseable {
  /** Room is given out in units of this many quads. */
  private static final int UNIT = 16;

  /** Up to this many quads, which is 1 MB, room that is not needed is kept. */
  private static final int NEVER_TOO_MANY = 16384;

  /**
   * Corners are measured from the nearest multiple of this, so floats hold them to a thousandth of
   * a pixel however far out they lie.
   */
  private static final double ORIGIN_SPACING = 1 << 15;

  private final Painter painter;
  private final Mesh mesh;
  private final BitSet taken = new BitSet();
  private int takenQuads;

  // The draw call that is being put together.
  private final QuadRuns runs = new QuadRuns();
  private @Nullable Texture page;
  private double originX;
  private double originY;
  private boolean opaque;

  LayerMesh(Painter painter) {
    this.painter = painter;
    mesh = painter.newMesh();
  }

  /** The origin from which the corners of a chunk at this coordinate are measured. */
  static double originOf(double coordinate) {
    return Math.rint(coordinate / ORIGIN_SPACING) * ORIGIN_SPACING;
  }

  /** Stores quads, and returns the number of the first. */
  int add(float[] corners, int quads) {
    int units = unitsFor(quads);
    int start = taken.nextClearBit(0);
    for (int next; (next = taken.nextSetBit(start)) >= 0 && next < start + units; ) {
      start = taken.nextClearBit(next);
    }
    if ((start + units) * UNIT > mesh.quads()) {
      mesh.resize(Math.max((start + units) * UNIT, 2 * mesh.quads()));
    }
    taken.set(start, start + units);
    takenQuads += units * UNIT;
    mesh.write(start * UNIT, corners, quads);
    return start * UNIT;
  }

  void remove(int first, int quads) {
    taken.clear(first / UNIT, first / UNIT + unitsFor(quads));
    takenQuads -= unitsFor(quads) * UNIT;
  }

  /** Whether most of its room is left over, as from a wider view. */
  boolean isWasteful() {
    return mesh.quads() > NEVER_TOO_MANY && takenQuads < mesh.quads() / 8;
  }

  /** Gives the GPU its memory back. All quads must have been removed. */
  void shrink() {
    mesh.resize(UNIT);
  }

  /** Draws quads of a chunk, at the latest on {@link #flush}. */
  void draw(ChunkMesh chunk, Texture texture, int from, int to) {
    if (!texture.equals(page)
        || chunk.originX != originX
        || chunk.originY != originY
        || chunk.opaque != opaque) {
      flush();
      page = texture;
      originX = chunk.originX;
      originY = chunk.originY;
      opaque = chunk.opaque;
    }
    runs.add(from, to);
  }

  void flush() {
    Texture texture = page;
    page = null;
    if (texture != null) {
      try {
        painter.mesh(mesh, runs, texture, originX, originY, painter.sampling(), opaque);
      } finally {
        runs.clear();
      }
    }
  }

  @Override
  public void close() {
    mesh.close();
  }

  private static int unitsFor(int quads) {
    return (quads + UNIT - 1) / UNIT;
  }
}
