package dev.inlay.graphics.text.internal;

import java.util.ArrayList;
import java.util.List;

/** A letter of the built-in font: its strokes for the smooth form, and those for the pixel form. */
record StrokeGlyph(List<Stroke> curves, List<Stroke> pixels, int width, int top) {
  /** A point of the grid, where the pen may turn sharply or in a curve. */
  record Point(double x, int y, boolean round) {}

  /** One movement of the pen. A single point is a dot. */
  record Stroke(List<Point> points, boolean closed) {
    Stroke moved(double dx, int dy) {
      return new Stroke(
          points.stream().map(p -> new Point(p.x + dx, p.y + dy, p.round)).toList(), closed);
    }

    /** Indices wrap around, as a closed stroke does. */
    Point at(int index) {
      return points.get(Math.floorMod(index, points.size()));
    }
  }

  static StrokeGlyph parse(String notation) {
    int split = notation.indexOf(';');
    List<Stroke> curves = strokes(split < 0 ? notation : notation.substring(0, split));
    List<Stroke> pixels = split < 0 ? curves : strokes(notation.substring(split + 1));
    int width = 0;
    int top = Integer.MAX_VALUE;
    for (Stroke stroke : curves) {
      for (Point point : stroke.points) {
        width = Math.max(width, (int) point.x + 1);
        top = Math.min(top, point.y);
      }
    }
    return new StrokeGlyph(curves, pixels, width, top);
  }

  private static List<Stroke> strokes(String notation) {
    List<Stroke> strokes = new ArrayList<>();
    for (String stroke : notation.split("\\|", -1)) {
      List<Point> points = new ArrayList<>();
      for (String word : stroke.strip().split(" ", -1)) {
        if (!word.equals("z")) {
          points.add(new Point(word.charAt(0) - '0', word.charAt(1) - '0', word.endsWith("~")));
        }
      }
      strokes.add(new Stroke(points, stroke.contains("z")));
    }
    return strokes;
  }

  /** This letter with an accent, centred and moved down by some rows. */
  StrokeGlyph with(StrokeGlyph accent, int down) {
    int wider = Math.max(width, accent.width);
    int letterLeft = (wider - width) / 2;
    double accentLeft = (wider - accent.width) / 2.0;
    return new StrokeGlyph(
        joined(curves, letterLeft, accent.curves, accentLeft, down),
        joined(pixels, letterLeft, accent.pixels, Math.ceil(accentLeft), down),
        wider,
        Math.min(top, accent.top + down));
  }

  private static List<Stroke> joined(
      List<Stroke> letter, int letterLeft, List<Stroke> accent, double accentLeft, int down) {
    List<Stroke> all = new ArrayList<>();
    letter.forEach(stroke -> all.add(stroke.moved(letterLeft, 0)));
    accent.forEach(stroke -> all.add(stroke.moved(accentLeft, down)));
    return all;
  }
}
