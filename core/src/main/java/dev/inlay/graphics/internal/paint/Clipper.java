package dev.inlay.graphics.internal.paint;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.device.DrawCall;
import java.util.Arrays;

/** Narrows the clip: upright rectangles by the scissor alone, slanted ones by their edges too. */
public final class Clipper {
  private final Batch batch;
  private float[] edges = new float[3 * DrawCall.MAX_CLIP_EDGES];

  Clipper(Batch batch) {
    this.batch = batch;
  }

  void clip(DrawState state, Rect area) {
    double width = Math.max(0, area.width());
    double height = Math.max(0, area.height());
    double x = state.deviceX(area.x() + width / 2, area.y() + height / 2);
    double y = state.deviceY(area.x() + width / 2, area.y() + height / 2);
    double reachX = (Math.abs(state.a * width) + Math.abs(state.c * height)) / 2;
    double reachY = (Math.abs(state.b * width) + Math.abs(state.d * height)) / 2;
    state.clipLeft = Math.max(state.clipLeft, (int) QuadRenderer.snapped(x - reachX));
    state.clipTop = Math.max(state.clipTop, (int) QuadRenderer.snapped(y - reachY));
    state.clipRight = Math.min(state.clipRight, (int) QuadRenderer.snapped(x + reachX));
    state.clipBottom = Math.min(state.clipBottom, (int) QuadRenderer.snapped(y + reachY));
    double det = state.determinant();
    if (det == 0) {
      state.clipRight = state.clipLeft;
    } else if (!state.isUpright()) {
      addSlab(state, state.d / det, -state.c / det, x, y, width / 2);
      addSlab(state, -state.b / det, state.a / det, x, y, height / 2);
    }
    state.revise();
  }

  /** Makes the state's clip the one that the next draw has. */
  void apply(DrawState state) {
    DrawCall call = batch.call;
    int from = 3 * state.firstEdge;
    int to = 3 * state.endEdge;
    if (call.scissor[0] != state.clipLeft
        || call.scissor[1] != state.clipTop
        || call.scissor[2] != state.clipRight
        || call.scissor[3] != state.clipBottom
        || !Arrays.equals(edges, from, to, call.clipEdges, 0, 3 * call.clipEdgeCount)) {
      batch.flush();
      call.scissor[0] = state.clipLeft;
      call.scissor[1] = state.clipTop;
      call.scissor[2] = state.clipRight;
      call.scissor[3] = state.clipBottom;
      call.clipEdgeCount = state.endEdge - state.firstEdge;
      System.arraycopy(edges, from, call.clipEdges, 0, to - from);
    }
  }

  /** Keeps what lies within {@code reach} of (x, y), as measured along (dx, dy). */
  private void addSlab(DrawState state, double dx, double dy, double x, double y, double reach) {
    if (state.endEdge - state.firstEdge == DrawCall.MAX_CLIP_EDGES) {
      throw new IllegalStateException(
          "At most %s rotated clips can apply at once. Call restore() before adding another."
              .formatted(DrawCall.MAX_CLIP_EDGES / 4));
    }
    if (edges.length < 3 * state.endEdge + 6) {
      edges = Arrays.copyOf(edges, 2 * edges.length);
    }
    for (int side = -1; side <= 1; side += 2) {
      int at = 3 * state.endEdge++;
      edges[at] = (float) (side * dx);
      edges[at + 1] = (float) (side * dy);
      edges[at + 2] = (float) (reach - side * (dx * x + dy * y));
    }
  }
}
