package dev.inlay.graphics.text;

/** Where each line lies within the wrap width or, without one, within the longest line. */
public enum TextAlign {
  LEFT,
  CENTER,
  RIGHT,
  /** Widens the spaces of a wrapped line to fill the width. A paragraph's last line lies left. */
  JUSTIFY
}
