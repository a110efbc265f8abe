package dev.inlay.image;

/**
 * How a colour combines with what lies beneath it. {@link #ADD} is a clamped sum; the others follow
 * the W3C compositing formulas.
 */
public enum BlendMode {
  NORMAL,
  ADD,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION
}
