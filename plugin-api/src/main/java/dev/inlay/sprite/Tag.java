package dev.inlay.sprite;

import dev.inlay.check.Arguments;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named run of frames that plays as one animation. */
public final class Tag {
  /** The order in which a tag's frames play. */
  public enum Direction {
    /** From the first frame to the last. */
    FORWARD,
    /** From the last frame to the first. */
    REVERSE,
    /** Forward, then back. The frame at each turn shows once. */
    PING_PONG,
    /** Back, then forward. The frame at each turn shows once. */
    PING_PONG_REVERSE
  }

  private final String name;
  private final int from;
  private final int to;
  private final Direction direction;
  private final int repeat;
  private final UserData userData;

  private Tag(String name, int from, int to, Direction direction, int repeat, UserData userData) {
    if (from < 0 || to < from) {
      throw Arguments.refused(
          "Tag \"%s\" cannot run from frame %s to frame %s.".formatted(name, from, to));
    }
    if (repeat < 0 || (to - from + 1L) * Math.max(repeat, 2) > Integer.MAX_VALUE) {
      throw Arguments.refused(
          "Tag \"%s\" cannot play %s frames %s times. Use 0 to loop for ever."
              .formatted(name, to - from + 1L, repeat));
    }
    this.name = name;
    this.from = from;
    this.to = to;
    this.direction = direction;
    this.repeat = repeat;
    this.userData = userData;
  }

  /** A tag that loops forward over the frames {@code from} to {@code to}, both included. */
  public static Tag of(String name, int from, int to) {
    return new Tag(name, from, to, Direction.FORWARD, 0, UserData.NONE);
  }

  /** This tag in another direction. */
  public Tag withDirection(Direction newDirection) {
    return new Tag(name, from, to, newDirection, repeat, userData);
  }

  /** This tag with another {@link #repeat()} count. */
  public Tag withRepeat(int passes) {
    return new Tag(name, from, to, direction, passes, userData);
  }

  /** This tag with other user data. */
  public Tag withUserData(UserData data) {
    return new Tag(name, from, to, direction, repeat, data);
  }

  /** The name, which need not be unique in a sheet. */
  public String name() {
    return name;
  }

  /** The lowest frame number. */
  public int from() {
    return from;
  }

  /** The highest frame number. */
  public int to() {
    return to;
  }

  /** The order of play. */
  public Direction direction() {
    return direction;
  }

  /** How many passes play, or 0 to loop for ever. In ping-pong, each one-way sweep is a pass. */
  public int repeat() {
    return repeat;
  }

  /** What the artist attached to the tag. */
  public UserData userData() {
    return userData;
  }

  /**
   * The frame numbers in the order in which they show, until the tag ends. For a tag that loops for
   * ever it is one round, after which the list starts again. Frames 0 to 2 in ping-pong give {@code
   * 0 1 2 1 0 1 2} with three passes, and {@code 0 1 2 1} for ever. The list is a view that takes
   * no memory, however long it is.
   */
  public List<Integer> sequence() {
    boolean turns = direction == Direction.PING_PONG || direction == Direction.PING_PONG_REVERSE;
    boolean backward = direction == Direction.REVERSE || direction == Direction.PING_PONG_REVERSE;
    int span = to - from;
    int round = turns ? Math.max(1, 2 * span) : span + 1;
    int size = repeat == 0 ? round : turns ? repeat * span + 1 : repeat * round;
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        int step = Objects.checkIndex(index, size) % round;
        int distance = step <= span ? step : round - step;
        return backward ? to - distance : from + distance;
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tag tag
        && name.equals(tag.name)
        && from == tag.from
        && to == tag.to
        && direction == tag.direction
        && repeat == tag.repeat
        && userData.equals(tag.userData);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, from, to, repeat);
  }

  @Override
  public String toString() {
    return "tag \"%s\" (frames %s to %s, %s, repeat %s)"
        .formatted(name, from, to, direction, repeat);
  }
}
