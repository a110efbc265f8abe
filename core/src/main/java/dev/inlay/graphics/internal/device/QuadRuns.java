package dev.inlay.graphics.internal.device;

import dev.inlay.check.Arguments;
import java.util.Arrays;

/** The stretches of a mesh that one draw call shows, in order. */
public final class QuadRuns {
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private int size;
  private int quads;
  private int farthest;

  /** None yet. */
  public QuadRuns() {}

  /** Adds the quads from one up to another. A stretch that follows on from the last joins it. */
  public QuadRuns add(int start, int end) {
    if (start < 0 || end < start) {
      throw Arguments.refused("Quads cannot run from " + start + " to " + end + ".");
    }
    quads += end - start;
    farthest = Math.max(farthest, end);
    if (size == 0 || ends[size - 1] != start) {
      if (size == starts.length) {
        starts = Arrays.copyOf(starts, 2 * size);
        ends = Arrays.copyOf(ends, 2 * size);
      }
      starts[size++] = start;
    }
    ends[size - 1] = end;
    return this;
  }

  /** Forgets them all. */
  public void clear() {
    size = 0;
    quads = 0;
    farthest = 0;
  }

  /** How many stretches there are. */
  public int size() {
    return size;
  }

  /** The first quad of a stretch. */
  public int start(int run) {
    return starts[run];
  }

  /** The quad after the last of a stretch. */
  public int end(int run) {
    return ends[run];
  }

  public int quads() {
    return quads;
  }

  public int farthest() {
    return farthest;
  }
}
