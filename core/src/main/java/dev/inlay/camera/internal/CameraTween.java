package dev.inlay.camera.internal;

import dev.inlay.time.Easing;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** One eased change of the camera, under way. */
final class CameraTween {
  private final double seconds;
  private final Easing easing;
  private final DoubleConsumer apply;
  private double elapsed;

  CameraTween(Duration duration, Easing easing, DoubleConsumer apply) {
    this.seconds = Seconds.of(duration, "camera move's duration");
    this.easing = easing;
    this.apply = apply;
  }

  /** Moves on, and says whether it has arrived. */
  boolean advance(double dt) {
    elapsed += dt;
    boolean arrived = elapsed + Seconds.SLACK >= seconds;
    apply.accept(arrived ? 1 : easing.apply(elapsed / seconds));
    return arrived;
  }
}
