package dev.inlay.time;

/** The six places in a frame where a scheduled callback can run, in their order. */
public enum FramePhase {
  BEFORE_FRAME,
  /** Reached once for each simulation step, so not in every frame. */
  BEFORE_UPDATE,
  /** Reached once for each simulation step, so not in every frame. */
  AFTER_UPDATE,
  BEFORE_DRAW,
  AFTER_DRAW,
  AFTER_FRAME
}
