package dev.inlay.level;

import dev.inlay.check.Arguments;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tiles of one tileset, shown in turn. All uses of an animated tile share one clock. */
public final class TileAnimation {
  /** What follows the last frame. */
  public enum Strategy {
    /** The first frame again. */
    LOOP,
    /** The frames backwards, then forwards again. */
    PING_PONG,
    /** The last frame stays. */
    FREEZE,
    /** Nothing is shown. */
    END
  }

  /** One tile, shown for a while. A duration of zero holds it for good. */
  public record Frame(int tileId, Duration duration) {
    /** Refuses a duration that is negative, or longer than a year. */
    public Frame {
      if (duration.isNegative() || duration.toDays() > 365) {
        throw Arguments.invalid("frame's duration", "from 0 to 365 days", duration);
      }
    }
  }

  private final List<Frame> frames;
  private final Strategy strategy;
  private final int[] shown;
  private final long[] ends;
  private final boolean stops;

  private TileAnimation(List<Frame> frames, Strategy strategy) {
    Arguments.atLeast("number of frames in an animation", frames.size(), 1);
    this.frames = List.copyOf(frames);
    this.strategy = strategy;
    List<Frame> round = new ArrayList<>(frames);
    for (int i = frames.size() - 2; strategy == Strategy.PING_PONG && i > 0; i--) {
      round.add(frames.get(i));
    }
    int moving = (int) round.stream().takeWhile(frame -> !frame.duration().isZero()).count();
    stops = moving < round.size();
    shown = round.stream().limit(moving + 1L).mapToInt(Frame::tileId).toArray();
    ends =
        round.stream()
            .limit(moving)
            .mapToLong(frame -> Math.max(1, frame.duration().toNanos() / 1000))
            .toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
  }

  /** A loop of these frames. */
  public static TileAnimation of(List<Frame> frames) {
    return new TileAnimation(frames, Strategy.LOOP);
  }

  /** A loop of these tiles, each shown equally long. */
  public static TileAnimation of(Duration each, int... tileIds) {
    return of(IntStream.of(tileIds).mapToObj(id -> new Frame(id, each)).toList());
  }

  /** The same frames, played another way. */
  public TileAnimation withStrategy(Strategy value) {
    return new TileAnimation(frames, value);
  }

  /** The frames; at least one. */
  public List<Frame> frames() {
    return frames;
  }

  /** What follows the last frame. */
  public Strategy strategy() {
    return strategy;
  }

  /**
   * The id of the tile that is shown this long after the start, or -1 if the animation has ended. A
   * frame gives way once its duration is exceeded. Allocates nothing.
   */
  public int tileIdAt(double seconds) {
    long micros = Math.max(0, Math.round(seconds * 1e6));
    long length = ends.length == 0 ? 0 : ends[ends.length - 1];
    if (micros > length || length == 0) {
      if (stops || strategy == Strategy.FREEZE) {
        return shown[shown.length - 1];
      }
      if (strategy == Strategy.END) {
        return -1;
      }
      micros = (micros - 1) % length + 1;
    }
    int found = Arrays.binarySearch(ends, micros);
    return shown[found >= 0 ? found : -found - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TileAnimation animation
        && strategy == animation.strategy
        && frames.equals(animation.frames);
  }

  @Override
  public int hashCode() {
    return frames.hashCode();
  }

  @Override
  public String toString() {
    return strategy + " of " + frames;
  }
}
