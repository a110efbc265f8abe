package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Frames that show one after another. An animation is immutable and holds no position: each entity
 * that shows it has its own {@link Playhead}, and emits the events below as that moves.
 */
public final class Animation implements Graphic {
  /** What happens after the last frame. */
  public enum Strategy {
    /** Starts again from the first. */
    LOOP,
    /** Turns round at each end, showing the frame there once. */
    PING_PONG,
    /** Ends, and shows nothing. */
    END,
    /** Ends, and goes on showing the last frame. */
    FREEZE
  }

  /** A frame, the first included, has begun to show. None is left out, however long the step. */
  public record FrameShown(Animation animation, int frame) {}

  /** The animation has started again, or turned round. */
  public record Looped(Animation animation) {}

  /** The last frame's time is over, and no other follows. */
  public record Ended(Animation animation) {}

  /** A graphic, and how long it shows, which must be more than nothing. */
  public record Frame(Graphic graphic, Duration duration) {
    /** Refuses a duration of zero or less. */
    public Frame {
      Objects.requireNonNull(graphic, "graphic");
      Arguments.positive("frame's duration", duration);
    }
  }

  /** The sheet and tag that an animation came from, and what was done to it since. */
  private record Origin(SpriteSheet sheet, @Nullable String tag, UnaryOperator<Animation> edits) {}

  private final String name;
  private final List<Frame> frames;
  private final Strategy strategy;
  private final int repeat;
  private final @Nullable Origin origin;

  /** For an animation from a sheet: each frame's number there. */
  private final List<Integer> sheetFrames;

  private final double[] seconds;
  private final Rect bounds;

  private Animation(
      String name,
      List<Frame> frames,
      Strategy strategy,
      int repeat,
      List<Integer> sheetFrames,
      @Nullable Origin origin) {
    Arguments.atLeast("number of frames in an animation", frames.size(), 1);
    this.name = name;
    this.frames = List.copyOf(frames);
    this.strategy = Objects.requireNonNull(strategy, "strategy");
    this.repeat = repeat;
    this.sheetFrames = sheetFrames;
    this.origin = origin;
    seconds = frames.stream().mapToDouble(f -> Seconds.of(f.duration, "duration")).toArray();
    bounds = frames.stream().map(f -> f.graphic.bounds()).reduce(Rect::union).orElseThrow();
  }

  /** A loop of frames that each have their own duration. */
  public static Animation of(List<Frame> frames) {
    return new Animation("", frames, Strategy.LOOP, 0, List.of(), null);
  }

  /** A loop of graphics that each show for the same time. */
  public static Animation of(Duration each, List<? extends Graphic> graphics) {
    return of(graphics.stream().map(graphic -> new Frame(graphic, each)).toList());
  }

  /** A loop of graphics that each show for the same time. */
  public static Animation of(Duration each, Graphic... graphics) {
    return of(each, List.of(graphics));
  }

  /** A loop of all the frames of a sheet. */
  public static Animation of(SpriteSheet sheet) {
    return fromSheet(sheet, null);
  }

  /** A tag of a sheet, with its direction and repeat count. It is named after the tag. */
  public static Animation of(SpriteSheet sheet, String tag) {
    return fromSheet(sheet, Objects.requireNonNull(tag, "tag"));
  }

  private static Animation fromSheet(SpriteSheet sheet, @Nullable String name) {
    Tag tag = name == null ? Tag.of("", 0, sheet.frames().size() - 1) : sheet.tag(name);
    Tag.Direction direction = tag.direction();
    boolean turns =
        direction == Tag.Direction.PING_PONG || direction == Tag.Direction.PING_PONG_REVERSE;
    List<Integer> numbers = tag.withRepeat(1).sequence();
    return new Animation(
        tag.name(),
        numbers.stream()
            .map(n -> new Frame(Sprite.of(sheet, n), sheet.frame(n).duration()))
            .toList(),
        turns ? Strategy.PING_PONG : Strategy.LOOP,
        tag.repeat(),
        numbers,
        new Origin(sheet, name, UnaryOperator.identity()));
  }

  /** The name of the tag that it was made from; otherwise empty. */
  public String name() {
    return name;
  }

  /** The frames, in the order of the first pass. */
  public List<Frame> frames() {
    return frames;
  }

  /** What happens after the last frame. */
  public Strategy strategy() {
    return strategy;
  }

  /** The time that the frames take, each shown once. */
  public Duration duration() {
    return frames.stream().map(Frame::duration).reduce(Duration.ZERO, Duration::plus);
  }

  /** This animation with another strategy. */
  public Animation withStrategy(Strategy other) {
    return new Animation(
        name, frames, other, repeat, sheetFrames, then(a -> a.withStrategy(other)));
  }

  /**
   * This animation ending after so many passes. In ping-pong, each one-way sweep is a pass. With 0,
   * the default, a loop or ping-pong goes on for ever and the other strategies make one pass.
   */
  public Animation withRepeat(int passes) {
    if (passes < 0) {
      throw Arguments.invalid("number of passes", "at least 1, or 0 to loop for ever", passes);
    }
    return new Animation(
        name, frames, strategy, passes, sheetFrames, then(a -> a.withRepeat(passes)));
  }

  /** This animation with its frames in the opposite order. */
  public Animation reversed() {
    return new Animation(
        name, backward(frames), strategy, repeat, backward(sheetFrames), then(Animation::reversed));
  }

  /** The smallest rectangle that holds every frame. */
  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public boolean isAnchored() {
    return graphic(0).isAnchored();
  }

  /** Draws the frame that is due at the context's {@linkplain Draw#time time}. */
  @Override
  public void draw(Draw draw) {
    Graphic due = graphicAt(draw.time());
    if (due != null) {
      due.draw(draw);
    }
  }

  @Override
  public Animation reloaded(Object before, Object after) {
    if (origin != null && origin.sheet == before) {
      return origin.edits.apply(fromSheet((SpriteSheet) after, origin.tag));
    }
    List<Frame> fresh =
        frames.stream().map(f -> new Frame(f.graphic.reloaded(before, after), f.duration)).toList();
    return fresh.equals(frames)
        ? this
        : new Animation(name, fresh, strategy, repeat, sheetFrames, origin);
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "an animation" : "animation \"" + name + "\"")
        + (" of " + frames.size() + " frames");
  }

  int size() {
    return seconds.length;
  }

  double seconds(int frame) {
    return seconds[frame];
  }

  Graphic graphic(int frame) {
    return frames.get(frame).graphic;
  }

  /** How many passes it makes, or 0 for no end. */
  int passes() {
    return repeat == 0 && (strategy == Strategy.END || strategy == Strategy.FREEZE) ? 1 : repeat;
  }

  @Nullable SpriteSheet sheet() {
    return origin == null ? null : origin.sheet;
  }

  int sheetFrame(int frame) {
    return sheetFrames.get(frame);
  }

  /** What shows this long after the start: nothing if the animation has ended so. */
  @Nullable Graphic graphicAt(double time) {
    int last = size() - 1;
    boolean turns = strategy == Strategy.PING_PONG && last > 0;
    int steps = turns ? 2 * last : last + 1;
    double round = 0;
    for (int step = 0; step < steps; step++) {
      round += seconds[step <= last ? step : steps - step];
    }
    double due = (passes() == 0 ? time : Math.max(0, time)) + Seconds.SLACK;
    double rounds = Math.floor(due / round);
    double left = due - rounds * round;
    int step = 0;
    for (; step < steps - 1; step++) {
      left -= seconds[step <= last ? step : steps - step];
      if (left < 0) {
        break;
      }
    }
    double total = turns ? (double) passes() * last + 1 : (double) passes() * steps;
    if (passes() > 0 && rounds * steps + step >= total) {
      return strategy == Strategy.END ? null : graphic(turns && passes() % 2 == 0 ? 0 : last);
    }
    return graphic(step <= last ? step : steps - step);
  }

  private @Nullable Origin then(UnaryOperator<Animation> edit) {
    if (origin == null) {
      return null;
    }
    UnaryOperator<Animation> earlier = origin.edits;
    return new Origin(origin.sheet, origin.tag, fresh -> edit.apply(earlier.apply(fresh)));
  }

  private static <T> List<T> backward(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
