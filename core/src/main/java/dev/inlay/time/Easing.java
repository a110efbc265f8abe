package dev.inlay.time;

/** Shapes a change over time. Each of the constants takes 0 to 0 and 1 to 1. */
@FunctionalInterface
public interface Easing {
  Easing LINEAR = t -> t;
  Easing IN_QUAD = t -> t * t;
  Easing OUT_QUAD = IN_QUAD.reversed();
  Easing IN_OUT_QUAD = IN_QUAD.inOut();
  Easing IN_CUBIC = t -> t * t * t;
  Easing OUT_CUBIC = IN_CUBIC.reversed();
  Easing IN_OUT_CUBIC = IN_CUBIC.inOut();
  Easing IN_SINE = t -> 1 - StrictMath.sin((1 - t) * Math.PI / 2);
  Easing OUT_SINE = IN_SINE.reversed();
  Easing IN_OUT_SINE = IN_SINE.inOut();
  Easing IN_EXPO = t -> (StrictMath.pow(2, 10 * t) - 1) / 1023;
  Easing OUT_EXPO = IN_EXPO.reversed();
  Easing IN_OUT_EXPO = IN_EXPO.inOut();

  /** Backs up by a tenth before it sets off. */
  Easing IN_BACK = t -> t * t * (t + 1.70158 * (t - 1));

  Easing OUT_BACK = IN_BACK.reversed();
  Easing IN_OUT_BACK = IN_BACK.inOut();

  /** Swings ever wider before it lets go. */
  Easing IN_ELASTIC = t -> IN_EXPO.apply(t) * StrictMath.cos((1 - t) * 2 * Math.PI / 0.3);

  Easing OUT_ELASTIC = IN_ELASTIC.reversed();

  /** Falls like a ball, and bounces three times. */
  Easing OUT_BOUNCE = Easing::bounce;

  Easing IN_BOUNCE = OUT_BOUNCE.reversed();

  /** How far the change has come when {@code t} of its time, from 0 to 1, has passed. */
  double apply(double t);

  /** The same curve from the other end, which turns an ease in into an ease out. */
  default Easing reversed() {
    return t -> 1 - apply(1 - t);
  }

  /** This curve for the first half, and its reverse for the second. */
  default Easing inOut() {
    return t -> t < 0.5 ? apply(2 * t) / 2 : 1 - apply(2 - 2 * t) / 2;
  }

  private static double bounce(double t) {
    // The fall takes 1 unit of time; each bounce takes half as long as the arc before it.
    double time = t * 2.75;
    double peak = 0;
    double halfArc = 1;
    while (time > peak + halfArc && halfArc > 0.125) {
      peak += halfArc * 1.5;
      halfArc /= 2;
    }
    return 1 - halfArc * halfArc + (time - peak) * (time - peak);
  }
}
