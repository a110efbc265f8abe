package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.internal.StrokeGlyph.Point;
import dev.inlay.graphics.text.internal.StrokeGlyph.Stroke;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.List;

/** Draws the built-in font's strokes, in pixels or with a round pen. */
final class StrokePen {
  private static final int BASELINE_ROW = 7;
  private static final int END_ROW = 9;
  private static final double THICKNESS = 0.92;
  private static final double LARGEST_RADIUS = 2;

  private final double unit;
  private final double thickness;
  private final int top;
  private final int width;
  private final int height;
  private final float[] coverage;

  private StrokePen(StrokeGlyph glyph, double unit) {
    this.unit = unit;
    thickness = unit < 1.7 ? unit * THICKNESS : Math.rint(unit * THICKNESS);
    top = (int) Math.floor((glyph.top() - BASELINE_ROW) * unit) - 1;
    width = (int) Math.ceil(glyph.width() * unit) + 1;
    height = (int) Math.ceil((END_ROW - BASELINE_ROW) * unit) + 1 - top;
    coverage = new float[width * height];
  }

  static GlyphImage pixels(StrokeGlyph glyph, int grid, int left) {
    int[] argb = new int[glyph.width() * (END_ROW - glyph.top())];
    for (Stroke stroke : glyph.pixels()) {
      int count = stroke.points().size();
      for (int i = 0; i < count; i++) {
        Point from = stroke.at(i);
        Point to = stroke.closed() || i + 1 < count ? stroke.at(i + 1) : from;
        int steps = (int) Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        // A round corner is one whose own pixel is left out.
        for (int step = from.round() ? 1 : 0; step < Math.max(1, steps); step++) {
          double t = step / (double) Math.max(1, steps);
          int x = (int) Math.round(from.x() + (to.x() - from.x()) * t);
          int y = (int) Math.round(from.y() + (to.y() - from.y()) * t);
          argb[(y - glyph.top()) * glyph.width() + x] = 0xffffffff;
        }
      }
    }
    Image image = Image.of(glyph.width(), END_ROW - glyph.top(), argb);
    return new GlyphImage(image, left, glyph.top() - BASELINE_ROW, grid, GlyphImage.Kind.BLOCKY);
  }

  static GlyphImage curves(StrokeGlyph glyph, int grid, int pixelsPerEm, int left) {
    StrokePen pen = new StrokePen(glyph, pixelsPerEm / (double) grid);
    glyph.curves().forEach(pen::draw);
    Image image =
        Image.generate(
            pen.width, pen.height, (x, y) -> GlyphImage.white(pen.coverage[y * pen.width + x]));
    return new GlyphImage(image, left, pen.top, pixelsPerEm, GlyphImage.Kind.SMOOTH);
  }

  private void draw(Stroke stroke) {
    List<Vec> path = new ArrayList<>();
    for (int i = 0; i < stroke.points().size(); i++) {
      Vec corner = place(stroke.at(i));
      if (stroke.at(i).round()) {
        addArc(path, arcEnd(corner, stroke.at(i - 1)), corner, arcEnd(corner, stroke.at(i + 1)));
      } else {
        path.add(corner);
      }
    }
    if (stroke.closed() || path.size() == 1) {
      path.add(path.get(0));
    }
    // A dot as wide as a stem looks thinner than the stem.
    double radius = thickness * (stroke.points().size() == 1 ? 0.6 : 0.5);
    for (int i = 1; i < path.size(); i++) {
      line(path.get(i - 1), path.get(i), radius);
    }
  }

  /** Puts a stem's left edge and a bar's lower edge on whole pixels, which keeps them sharp. */
  private Vec place(Point point) {
    double left = point.x() * unit;
    double bottom = (point.y() + 1 - BASELINE_ROW) * unit;
    return Vec.of(Math.round(left) + thickness / 2, Math.round(bottom) - thickness / 2 - top);
  }

  private Vec arcEnd(Vec corner, Point neighbour) {
    Vec side = place(neighbour).minus(corner);
    return corner.plus(side.times(neighbour.round() ? 0.5 : 1).limitedTo(LARGEST_RADIUS * unit));
  }

  /** A quarter of an ellipse that touches both sides of the corner. */
  private void addArc(List<Vec> path, Vec from, Vec corner, Vec to) {
    int steps = 3 + (int) (2 * Math.sqrt(unit));
    for (int step = 0; step <= steps; step++) {
      double angle = Math.PI / 2 * step / steps;
      path.add(
          corner
              .plus(from.minus(corner).times(1 - StrictMath.sin(angle)))
              .plus(to.minus(corner).times(1 - StrictMath.cos(angle))));
    }
  }

  private void line(Vec from, Vec to, double radius) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = Math.max(1e-9, dx * dx + dy * dy);
    int left = (int) Math.max(0, Math.min(from.x(), to.x()) - radius - 1);
    int right = (int) Math.min(width - 1, Math.max(from.x(), to.x()) + radius + 1);
    int upper = (int) Math.max(0, Math.min(from.y(), to.y()) - radius - 1);
    int lower = (int) Math.min(height - 1, Math.max(from.y(), to.y()) + radius + 1);
    for (int y = upper; y <= lower; y++) {
      for (int x = left; x <= right; x++) {
        double px = x + 0.5 - from.x();
        double py = y + 0.5 - from.y();
        double t = Math.max(0, Math.min(1, (px * dx + py * dy) / squared));
        double distance = Math.sqrt((px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy));
        int at = y * width + x;
        coverage[at] = Math.max(coverage[at], (float) (radius + 0.5 - distance));
      }
    }
  }
}
