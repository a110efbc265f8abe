package dev.inlay.graphics.internal.paint;

/** Tells a graphic how many entities of the world being drawn lie in a range of depths. */
public interface DepthCensus {
  /** Whether at most {@code count} entities, screen elements aside, have a z in this range. */
  boolean holdsAtMost(int count, double fromZ, double toZ);
}
