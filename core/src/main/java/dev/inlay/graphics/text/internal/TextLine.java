package dev.inlay.graphics.text.internal;

/** One line of a layout, reused when the text changes. Lengths are in pixels. */
final class TextLine {
  // Its characters; the spaces at which it was wrapped follow up to spacesEnd, and are not shaped.
  int start;
  int end;
  int spacesEnd;
  double spacesWidth;

  int firstGlyph;
  int endGlyph;
  boolean rightToLeft;

  /** Whether its paragraph goes on in the next line. */
  boolean wrapped;

  double left;
  double width;
  double baseline;
  double ascent;
  double descent;
}
