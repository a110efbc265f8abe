package dev.inlay.aseprite.internal;

import dev.inlay.sprite.Tag;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** The rules for durations and tags that native files and exported sheets share. */
final class Timeline {
  /** Aseprite stores a repeat count in 16 bits. */
  static final int MOST_REPEATS = 65_535;

  private static final int DEFAULT_MILLIS = 100;

  private Timeline() {}

  /** A stored 0 stands for the editor's default. */
  static Duration duration(int millis) {
    return Duration.ofMillis(millis == 0 ? DEFAULT_MILLIS : millis);
  }

  /**
   * The tag, fitted to the frames. Real files keep tags whose frames were deleted or not exported.
   */
  static Optional<Tag> tag(
      String name,
      int from,
      int to,
      Tag.Direction direction,
      int repeat,
      int frames,
      Consumer<String> warn) {
    boolean usable = from <= to && from < frames;
    if (!usable || to >= frames) {
      warn.accept(
          "tag \"%s\" runs from frame %s to %s, but the frames are 0 to %s. It is %s."
              .formatted(name, from, to, frames - 1, usable ? "cut short" : "left out"));
    }
    return usable
        ? Optional.of(
            Tag.of(name, from, Math.min(to, frames - 1))
                .withDirection(direction)
                .withRepeat(repeat))
        : Optional.empty();
  }
}
