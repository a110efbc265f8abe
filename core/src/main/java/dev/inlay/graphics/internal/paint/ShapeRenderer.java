package dev.inlay.graphics.internal.paint;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Capsule;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Gradient;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.QuadRecord;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills and strokes outlines with triangles. Edges are smoothed by a fringe, one device pixel wide,
 * across which the coverage falls to nothing.
 */
public final class ShapeRenderer {
  /** A corner whose point would reach further than this many half widths is cut off. */
  private static final double MITER_LIMIT = 4;

  private final Batch batch;
  private final DrawState state;
  private final boolean smooth;
  private final Outline outline = new Outline();
  private final Triangulator triangulator = new Triangulator();
  private float[] corners = new float[1024];
  private int cornerCount;
  private @Nullable Texture texture;
  private @Nullable Gradient ramp;
  private int color;

  /** The unit normals, to the left, of the edges that meet at the point last looked at. */
  private double inX;

  private double inY;
  private double outX;
  private double outY;

  ShapeRenderer(Batch batch, DrawState state, boolean smooth) {
    this.batch = batch;
    this.state = state;
    this.smooth = smooth;
  }

  /** Fills a shape; the radius rounds a rectangle's corners. Lines and points have no inside. */
  public void fill(Shape shape, double cornerRadius) {
    trace(shape, cornerRadius);
    fillOutline();
  }

  /** Draws a line of this width along the middle of a shape's edge. A point becomes a dot. */
  public void stroke(Shape shape, double cornerRadius, double width) {
    trace(shape, cornerRadius);
    strokeOutline(width);
  }

  void use(Texture paint, int argb, @Nullable Gradient gradient) {
    texture = paint;
    color = argb;
    ramp = gradient;
  }

  void fillBox(double x, double y, double width, double height, double rx, double ry) {
    if (state.shows(x, y, width, height)) {
      outline.box(x, y, width, height, rx, ry, zoom());
      fillOutline();
    }
  }

  void line(double x1, double y1, double x2, double y2, double width) {
    outline.start(false);
    outline.add(x1, y1);
    outline.add(x2, y2);
    strokeOutline(width);
  }

  private void trace(Shape shape, double cornerRadius) {
    if (shape instanceof Rect rect) {
      double radius = Math.min(cornerRadius, Math.min(rect.width(), rect.height()) / 2);
      traceBox(rect, Math.max(0, radius), Math.max(0, radius));
    } else if (shape instanceof Circle circle) {
      double r = circle.radius();
      outline.box(circle.center().x() - r, circle.center().y() - r, 2 * r, 2 * r, r, r, zoom());
    } else if (shape instanceof Ellipse ellipse) {
      traceBox(ellipse.bounds(), ellipse.bounds().width() / 2, ellipse.bounds().height() / 2);
    } else if (shape instanceof Capsule capsule) {
      traceBox(capsule.bounds(), capsule.radius(), capsule.radius());
    } else if (shape instanceof Polygon polygon) {
      outline.points(polygon.points(), true);
    } else if (shape instanceof Polyline polyline) {
      outline.points(polyline.points(), false);
    } else if (shape instanceof Point point) {
      outline.start(false);
      outline.add(point.position().x(), point.position().y());
    }
  }

  private void traceBox(Rect box, double rx, double ry) {
    outline.box(box.x(), box.y(), box.width(), box.height(), rx, ry, zoom());
  }

  private double zoom() {
    return Math.sqrt(Math.abs(state.determinant()));
  }

  private void fillOutline() {
    double winding = Math.signum(outline.doubleArea());
    if (!outline.closed || winding == 0 || !begin(0)) {
      return;
    }
    int size = outline.size;
    double fringe = smooth ? winding * 0.5 / zoom() : 0;
    for (int i = 0; i < size; i++) {
      findNormals(i);
      double reach = fringe * Math.min(miter(), MITER_LIMIT);
      double dx = (inX + outX) * reach;
      double dy = (inY + outY) * reach;
      corner(outline.xs[i] - dx, outline.ys[i] - dy, 1);
      corner(outline.xs[i] + dx, outline.ys[i] + dy, 0);
    }
    int count = triangulator.cut(outline, winding);
    int[] cut = triangulator.triangles;
    for (int i = 0; i < 3 * count; i += 3) {
      triangle(2 * cut[i], 2 * cut[i + 1], 2 * cut[i + 2]);
    }
    for (int i = 0; smooth && i < size; i++) {
      band(2 * i, 2 * ((i + 1) % size));
    }
    end();
  }

  private void strokeOutline(double width) {
    Arguments.notNegative("line's width", width);
    if (outline.size == 1) {
      double r = width / 2;
      fillBox(outline.xs[0] - r, outline.ys[0] - r, width, width, r, r);
      return;
    }
    // A line that leaves no hole is a larger box, filled.
    if (outline.isBox && width >= Math.min(outline.width, outline.height)) {
      double half = width / 2;
      double rounding = outline.radiusX == 0 ? 0 : half;
      fillBox(
          outline.x - half,
          outline.y - half,
          outline.width + width,
          outline.height + width,
          outline.radiusX + rounding,
          outline.radiusY + rounding);
      return;
    }
    outline.closed &= outline.size > 2;
    if (width == 0 || !begin(width * MITER_LIMIT / 2)) {
      return;
    }
    double pixel = 1 / zoom();
    // A line thinner than a pixel is drawn a pixel wide, and that much fainter.
    double half = Math.max(width, pixel) / 2;
    double fringe = smooth ? pixel / 2 : 0;
    double coverage = smooth ? Math.min(1, width / pixel) : 1;
    int last = outline.size - 1;
    for (int i = 0; i <= last; i++) {
      findNormals(i);
      double x = outline.xs[i];
      double y = outline.ys[i];
      double miter = miter();
      if (!outline.closed && (i == 0 || i == last)) {
        double alongX = -inY * fringe;
        double alongY = inX * fringe;
        rib(x - alongX, y - alongY, inX, inY, half, fringe, i == 0 ? 0 : coverage);
        rib(x + alongX, y + alongY, inX, inY, half, fringe, i == 0 ? coverage : 0);
      } else if (2 * miter > MITER_LIMIT * MITER_LIMIT) {
        rib(x, y, inX, inY, half, fringe, coverage);
        rib(x, y, outX, outY, half, fringe, coverage);
      } else {
        rib(x, y, (inX + outX) * miter, (inY + outY) * miter, half, fringe, coverage);
      }
    }
    for (int rib = 0; rib < cornerCount - (outline.closed ? 0 : 4); rib += 4) {
      int following = (rib + 4) % cornerCount;
      for (int lane = smooth ? 0 : 1; lane < (smooth ? 3 : 2); lane++) {
        band(rib + lane, following + lane);
      }
    }
    end();
  }

  /** Adds the four corners across a line: fringe, edge, edge and fringe. */
  private void rib(
      double x, double y, double dx, double dy, double half, double fringe, double coverage) {
    corner(x + dx * (half + fringe), y + dy * (half + fringe), 0);
    corner(x + dx * (half - fringe), y + dy * (half - fringe), coverage);
    innerCorner(x, y, dx, dy, half - fringe, coverage);
    innerCorner(x, y, dx, dy, half + fringe, 0);
  }

  /**
   * In a box whose corners are tighter than its line is wide, this keeps the line from crossing
   * itself.
   */
  private void innerCorner(
      double x, double y, double dx, double dy, double depth, double coverage) {
    double innerX = x - dx * depth;
    double innerY = y - dy * depth;
    if (outline.isBox) {
      innerX = within(innerX, outline.x, outline.width, depth);
      innerY = within(innerY, outline.y, outline.height, depth);
    }
    corner(innerX, innerY, coverage);
  }

  private static double within(double value, double from, double length, double margin) {
    double kept = Math.min(margin, length / 2);
    return Math.max(from + kept, Math.min(from + length - kept, value));
  }

  private void findNormals(int at) {
    int size = outline.size;
    boolean first = at == 0 && !outline.closed;
    boolean last = at == size - 1 && !outline.closed;
    int from = first ? at : (at + size - 1) % size;
    int onward = last ? from : at;
    inX = normal(outline.ys, outline.xs, from);
    inY = -normal(outline.xs, outline.ys, from);
    outX = normal(outline.ys, outline.xs, onward);
    outY = -normal(outline.xs, outline.ys, onward);
  }

  private double normal(double[] these, double[] those, int from) {
    int to = from + 1 == outline.size ? 0 : from + 1;
    double along = these[to] - these[from];
    double across = those[to] - those[from];
    return along / Math.sqrt(along * along + across * across);
  }

  /** What the sum of the two normals is multiplied by to reach where the offset edges meet. */
  private double miter() {
    return 1 / Math.max(1e-6, 1 + inX * outX + inY * outY);
  }

  /** Says whether the outline may show, and if so gets ready to draw it. */
  private boolean begin(double margin) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < outline.size; i++) {
      left = Math.min(left, outline.xs[i]);
      top = Math.min(top, outline.ys[i]);
      right = Math.max(right, outline.xs[i]);
      bottom = Math.max(bottom, outline.ys[i]);
    }
    double width = right - left;
    double height = bottom - top;
    if (color >>> 24 == 0
        || state.determinant() == 0
        || !state.shows(left - margin, top - margin, width + 2 * margin, height + 2 * margin)) {
      return false;
    }
    cornerCount = 0;
    if (state.material != null) {
      batch.flush();
      span(batch.call.matrix, left, top, Math.max(width, 1e-6), Math.max(height, 1e-6));
    }
    if (ramp != null && ramp.isRadial()) {
      batch.flush();
      double radius = ramp.end().x() - ramp.start().x();
      span(batch.call.radial, ramp.start().x(), ramp.start().y(), radius, radius);
    }
    return true;
  }

  private void end() {
    if (state.material != null || isRadial()) {
      batch.flush();
    }
  }

  private boolean isRadial() {
    return ramp != null && ramp.isRadial();
  }

  /**
   * Writes the matrix from device pixels to coordinates that run from 0 to 1 across a local box.
   */
  private void span(float[] matrix, double left, double top, double width, double height) {
    double det = state.determinant();
    matrix[0] = (float) (state.d / det / width);
    matrix[1] = (float) (-state.b / det / height);
    matrix[2] = (float) (-state.c / det / width);
    matrix[3] = (float) (state.a / det / height);
    matrix[4] = (float) ((state.localX(0, 0) - left) / width);
    matrix[5] = (float) ((state.localY(0, 0) - top) / height);
  }

  private void corner(double x, double y, double coverage) {
    int at = 4 * cornerCount++;
    if (at == corners.length) {
      corners = Arrays.copyOf(corners, 2 * at);
    }
    corners[at] = (float) state.deviceX(x, y);
    corners[at + 1] = (float) state.deviceY(x, y);
    corners[at + 2] = ramp == null ? 0.5f : (float) texelAt(ramp, x, y);
    corners[at + 3] = (float) coverage;
  }

  /** Joins two neighbouring corners to two others. */
  private void band(int one, int other) {
    triangle(one, one + 1, other + 1);
    triangle(one, other + 1, other);
  }

  private void triangle(int a, int b, int c) {
    if (texture != null) {
      batch.triangle(
          texture, ramp == null ? QuadRecord.NEAREST : QuadRecord.SMOOTH, color, corners, a, b, c);
      batch.call.features |= isRadial() ? DrawCall.RADIAL : 0;
    }
  }

  private static double texelAt(Gradient gradient, double x, double y) {
    Vec start = gradient.start();
    double alongX = gradient.end().x() - start.x();
    double alongY = gradient.end().y() - start.y();
    double reach = (x - start.x()) * alongX + (y - start.y()) * alongY;
    return 0.5 + (gradient.image().width() - 1) * reach / (alongX * alongX + alongY * alongY);
  }
}
