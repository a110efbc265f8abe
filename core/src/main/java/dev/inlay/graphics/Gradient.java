package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Colours that change along a line, or outward from a centre, and stay as they are beyond the ends.
 * It is immutable, and its first use uploads a small texture, so keep it rather than making it in
 * each frame.
 */
public final class Gradient {
  private static final int LENGTH = 256;

  private record Stop(double position, Color color) {}

  private final Vec start;
  private final Vec end;
  private final boolean radial;
  private final List<Stop> stops;
  private final Image image;

  private Gradient(Vec start, Vec end, boolean radial, List<Stop> stops) {
    image = Image.generate(LENGTH, 1, (x, y) -> colorAt(stops, x / (LENGTH - 1.0)));
    this.start = start;
    this.end = end;
    this.radial = radial;
    this.stops = stops;
  }

  /** A gradient from one colour at one point to another colour at another point. */
  public static Gradient linear(Vec start, Color from, Vec end, Color to) {
    Arguments.positive("gradient's length", start.distanceTo(end));
    return new Gradient(start, end, false, List.of(new Stop(0, from), new Stop(1, to)));
  }

  /**
   * A gradient from one colour at a centre to another on the circle around it, as for a glow or a
   * vignette. Each shape that is painted with it takes a draw call of its own.
   */
  public static Gradient radial(Vec center, Color inner, double radius, Color outer) {
    if (!center.isFinite()) {
      throw Arguments.invalid("gradient's centre", "finite", center);
    }
    Vec rim = Vec.of(center.x() + Arguments.positive("gradient's radius", radius), center.y());
    return new Gradient(center, rim, true, List.of(new Stop(0, inner), new Stop(1, outer)));
  }

  /** This gradient with a further colour on the way, at a position from 0 to 1. */
  public Gradient withStop(double position, Color color) {
    List<Stop> more = new ArrayList<>(stops);
    more.add(
        more.size() - 1, new Stop(Arguments.inRange("stop's position", position, 0, 1), color));
    more.sort(Comparator.comparingDouble(Stop::position));
    return new Gradient(start, end, radial, more);
  }

  /** Whether its colours lie in circles around {@link #start}, rather than in parallel lines. */
  public boolean isRadial() {
    return radial;
  }

  /** Where its first colour lies: for a radial gradient, the centre. */
  public Vec start() {
    return start;
  }

  /** Where its last colour lies: for a radial gradient, the rightmost point of its circle. */
  public Vec end() {
    return end;
  }

  /** Its colours from start to end, as one row of pixels. */
  public Image image() {
    return image;
  }

  private static int colorAt(List<Stop> stops, double position) {
    int next = 1;
    while (next < stops.size() - 1 && stops.get(next).position <= position) {
      next++;
    }
    Stop from = stops.get(next - 1);
    Stop to = stops.get(next);
    double span = to.position - from.position;
    double share = span == 0 ? 0 : (position - from.position) / span;
    // Each colour counts by its alpha, so that a fade to transparent does not pass through grey.
    double alpha = from.color.alpha() * (1 - share) + to.color.alpha() * share;
    double weight = alpha == 0 ? share : to.color.alpha() * share / alpha;
    return from.color.lerp(to.color, weight).withOpacity(alpha / 255).toArgb();
  }
}
