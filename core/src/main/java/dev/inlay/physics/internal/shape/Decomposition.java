package dev.inlay.physics.internal.shape;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Cuts a simple polygon into convex ones, along diagonals from its inward corners. */
public final class Decomposition {
  /** Points nearer than this to each other, or to a line, count as on it. */
  public static final double TOLERANCE = 1e-7;

  private Decomposition() {}

  /** The convex parts, each wound clockwise, of an outline in either winding. */
  public static List<List<Vec>> of(List<Vec> outline) {
    List<Vec> whole = withoutFlatCorners(outline);
    if (whole.size() < 3) {
      throw Arguments.refused(
          "The polygon collider %s has no area. It needs three points that are not in a line."
              .formatted(outline));
    }
    requireSimple(whole);
    if (area(whole) < 0) {
      Collections.reverse(whole);
    }
    List<List<Vec>> parts = new ArrayList<>();
    Deque<List<Vec>> waiting = new ArrayDeque<>(List.of(whole));
    while (!waiting.isEmpty()) {
      List<Vec> part = withoutFlatCorners(waiting.pop());
      int from = inwardCorner(part);
      if (from >= 0) {
        int to = bestDiagonal(part, from);
        waiting.push(span(part, from, to));
        waiting.push(span(part, to, from));
      } else if (part.size() >= 3) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static List<Vec> withoutFlatCorners(List<Vec> outline) {
    List<Vec> kept = new ArrayList<>(outline);
    for (int before = -1; before != kept.size(); ) {
      before = kept.size();
      for (int i = kept.size() - 1; i >= 0 && kept.size() >= 3; i--) {
        double span = at(kept, i - 1).distanceTo(at(kept, i + 1));
        if (span < TOLERANCE || Math.abs(bend(kept, i)) <= TOLERANCE * span) {
          kept.remove(i);
        }
      }
    }
    return kept;
  }

  private static void requireSimple(List<Vec> outline) {
    int count = outline.size();
    for (int i = 0; i < count; i++) {
      for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
        if (meet(at(outline, i), at(outline, i + 1), at(outline, j), at(outline, j + 1))) {
          throw Arguments.refused(
              "The outline of a polygon collider crosses itself: %s to %s meets %s to %s. %s"
                  .formatted(
                      at(outline, i),
                      at(outline, i + 1),
                      at(outline, j),
                      at(outline, j + 1),
                      "Reorder its points, or split it in two."));
        }
      }
    }
  }

  private static int inwardCorner(List<Vec> outline) {
    for (int i = 0; i < outline.size() && outline.size() > 3; i++) {
      if (bend(outline, i) < 0) {
        return i;
      }
    }
    return -1;
  }

  /** Prefers a cut that leaves the corner convex on both sides, and then a short one. */
  private static int bestDiagonal(List<Vec> outline, int from) {
    Vec corner = outline.get(from);
    int best = -1;
    boolean bestResolves = false;
    double bestLength = Double.POSITIVE_INFINITY;
    for (int i = from + 2; i <= from + outline.size() - 2; i++) {
      Vec target = at(outline, i);
      double pastIncoming = turn(at(outline, from - 1), corner, target);
      double pastOutgoing = turn(corner, at(outline, from + 1), target);
      boolean resolves = pastIncoming >= 0 && pastOutgoing >= 0;
      double length = corner.distanceTo(target);
      if ((pastIncoming > 0 || pastOutgoing > 0)
          && (resolves == bestResolves ? length < bestLength : resolves)
          && isClear(outline, from, i % outline.size())) {
        best = i % outline.size();
        bestResolves = resolves;
        bestLength = length;
      }
    }
    if (best < 0) {
      throw Arguments.refused(
          "The outline of a polygon collider touches itself near %s. Move that point."
              .formatted(corner));
    }
    return best;
  }

  private static boolean isClear(List<Vec> outline, int from, int to) {
    for (int i = 0; i < outline.size(); i++) {
      int next = (i + 1) % outline.size();
      boolean adjoins = i == from || i == to || next == from || next == to;
      if (!adjoins && meet(outline.get(from), outline.get(to), outline.get(i), outline.get(next))) {
        return false;
      }
    }
    return true;
  }

  private static boolean meet(Vec a, Vec b, Vec c, Vec d) {
    int sideOfC = side(a, b, c);
    int sideOfD = side(a, b, d);
    if (sideOfC == 0 && sideOfD == 0) {
      Vec along = b.minus(a);
      return Math.max(along.dot(c), along.dot(d)) >= along.dot(a)
          && Math.min(along.dot(c), along.dot(d)) <= along.dot(b);
    }
    return sideOfC * sideOfD <= 0 && side(c, d, a) * side(c, d, b) <= 0;
  }

  private static int side(Vec from, Vec to, Vec point) {
    double turn = turn(from, to, point);
    return Math.abs(turn) <= TOLERANCE * from.distanceTo(to) ? 0 : (int) Math.signum(turn);
  }

  private static List<Vec> span(List<Vec> outline, int from, int to) {
    List<Vec> part = new ArrayList<>();
    for (int i = from; i <= (to > from ? to : to + outline.size()); i++) {
      part.add(at(outline, i));
    }
    return part;
  }

  private static double area(List<Vec> outline) {
    double twice = 0;
    for (int i = 1; i + 1 < outline.size(); i++) {
      twice += turn(outline.get(0), outline.get(i), outline.get(i + 1));
    }
    return twice / 2;
  }

  private static double bend(List<Vec> outline, int corner) {
    return turn(at(outline, corner - 1), at(outline, corner), at(outline, corner + 1));
  }

  private static double turn(Vec a, Vec b, Vec c) {
    return b.minus(a).cross(c.minus(b));
  }

  private static Vec at(List<Vec> outline, int index) {
    return outline.get(Math.floorMod(index, outline.size()));
  }
}
