package dev.inlay.graphics.internal.paint;

import dev.inlay.geom.Vec;
import java.util.Arrays;
import java.util.List;

/** A reusable chain of points in local coordinates, in which no point repeats its neighbour. */
final class Outline {
  /** How far, in device pixels, a chord may fall short of its arc. */
  private static final double FLATNESS = 0.1;

  double[] xs = new double[64];
  double[] ys = new double[64];
  int size;
  boolean closed;

  /** Whether it is a {@link #box}, and so runs clockwise and touches each side of its bounds. */
  boolean isBox;

  /** For a box: what it was made from. */
  double x;

  double y;
  double width;
  double height;
  double radiusX;
  double radiusY;

  void start(boolean isClosed) {
    size = 0;
    closed = isClosed;
    isBox = false;
  }

  void add(double x, double y) {
    if (size > 0 && isAt(size - 1, x, y)) {
      return;
    }
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  void points(List<Vec> points, boolean isClosed) {
    start(isClosed);
    for (int i = 0; i < points.size(); i++) {
      add(points.get(i).x(), points.get(i).y());
    }
    finish();
  }

  /** A rectangle whose corners are quarters of an ellipse, fine enough for this zoom. */
  void box(double x, double y, double width, double height, double rx, double ry, double zoom) {
    double pixels = Math.max(rx, ry) * zoom;
    int steps =
        pixels <= 0
            ? 0
            : (int) Math.min(64, Math.ceil(Math.PI / 4 * Math.sqrt(pixels / (2 * FLATNESS))) + 1);
    double stepCos = steps == 0 ? 1 : Math.cos(Math.PI / 2 / steps);
    double stepSin = steps == 0 ? 0 : Math.sin(Math.PI / 2 / steps);
    start(true);
    isBox = width > 0 && height > 0;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    radiusX = rx;
    radiusY = ry;
    for (int corner = 0; corner < 4; corner++) {
      double middleX = corner == 0 || corner == 3 ? x + width - rx : x + rx;
      double middleY = corner < 2 ? y + height - ry : y + ry;
      double cos = corner == 0 ? 1 : corner == 2 ? -1 : 0;
      double sin = corner == 1 ? 1 : corner == 3 ? -1 : 0;
      for (int step = 0; step <= steps; step++) {
        add(middleX + rx * cos, middleY + ry * sin);
        double nextCos = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = nextCos;
      }
    }
    finish();
  }

  /** Twice the enclosed area: positive where the points run clockwise. */
  double doubleArea() {
    double sum = 0;
    for (int i = 2; i < size; i++) {
      sum += turn(0, i - 1, i);
    }
    return sum;
  }

  /** Positive where going from a through b to c turns clockwise. */
  double turn(int a, int b, int c) {
    return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  }

  boolean isAt(int index, double x, double y) {
    return Math.abs(xs[index] - x) + Math.abs(ys[index] - y) < 1e-7;
  }

  private void finish() {
    if (closed && size > 1 && isAt(size - 1, xs[0], ys[0])) {
      size--;
    }
  }
}
