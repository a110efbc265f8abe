package dev.inlay.ecs.internal;

import dev.inlay.ecs.Transform;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * The poses of a world's entities, one row each, in flat arrays. Moving and drawing a crowd then
 * reads memory in order; visiting each entity's own objects instead takes several times as long.
 *
 * <p>A row's previous pose is saved by its first change in a step, so resting costs nothing.
 */
public final class Poses {
  /** The mark of a row that has been given a scale. */
  public static final int SCALED = 1;

  /** The mark of a row that is always drawn where it is now. */
  public static final int UNINTERPOLATED = 2;

  /** The mark of an entity that may have event handlers. */
  public static final int LISTENED_TO = 4;

  /** The mark of an entity that may have a parent, or be in screen space. */
  public static final int NESTED = 8;

  /** The mark of an entity that has been killed, and has yet to leave. */
  public static final int KILLED = 16;

  /** The mark of an entity that was itself put in screen space. */
  public static final int SCREEN_SPACE = 32;

  /** The mark of an entity whose event handlers have changed since physics looked at them. */
  public static final int HANDLERS_CHANGED = 64;

  /** The mark of a row whose next change is listed for {@link #pollChanged}. */
  static final int WATCHED = 128;

  private static final int STRIDE = 8;
  private static final int X = 0;
  private static final int Y = 1;
  private static final int ROTATION = 2;
  private static final int PREVIOUS = 3;
  private static final int CHANGED_IN = 6;
  private static final int MARKS = 7;
  private static final int SCALE_STRIDE = 4;
  private static final int PREVIOUS_SCALE = 2;

  private double[] rows = {};

  /** Valid only for rows that are marked {@link #SCALED}. */
  private double[] scales = {};

  private double step;
  private final Hierarchy hierarchy = new Hierarchy();
  private int[] changed = new int[16];
  private int changedCount;
  private int changedTaken;
  private IntConsumer layoutObserver = row -> {};
  private IntConsumer handlersObserver = row -> {};
  private boolean betweenSteps;

  /** An empty table. */
  public Poses() {}

  /** The table that holds the transform of an entity which is in a world. */
  public static Poses of(Transform transform) {
    return Objects.requireNonNull(PoseRow.of(transform).poses);
  }

  /** A transform's row, which stays the same for as long as its entity stays in its world. */
  public static int rowOf(Transform transform) {
    return PoseRow.of(transform).row;
  }

  /** Starts a step: the poses as they are become those that drawing interpolates from. */
  public void beginStep() {
    step++;
    betweenSteps = false;
  }

  /** Ends a step. What changes before the next is no part of its motion, and shows in full. */
  public void endStep() {
    betweenSteps = true;
  }

  /**
   * Has the renderer told of changes as they happen.
   *
   * @param layout receives a row whose depth, parent or screen-space flag has changed
   * @param handlers receives a row whose entity has gained or lost an event handler
   */
  public void observe(IntConsumer layout, IntConsumer handlers) {
    layoutObserver = layout;
    handlersObserver = handlers;
  }

  void layoutChanged(int row) {
    layoutObserver.accept(row);
  }

  void handlersChanged(int row) {
    handlersObserver.accept(row);
  }

  /** The parents and children of the rows. */
  public Hierarchy hierarchy() {
    return hierarchy;
  }

  /**
   * Has the row's next change of pose, parent or marks listed for {@link #pollChanged}. Physics is
   * the one watcher, and finds in this way what a game has moved without reading every row.
   */
  public void watch(int row) {
    mark(row, WATCHED, true);
  }

  /** The next row that has changed while watched, or {@link Hierarchy#NONE} after the last. */
  public int pollChanged() {
    if (changedTaken == changedCount) {
      changedTaken = 0;
      changedCount = 0;
      return Hierarchy.NONE;
    }
    return changed[changedTaken++];
  }

  /** The x of a row; {@code behind} runs from 0 for now to 1 for before the latest step. */
  public double x(int row, double behind) {
    return between(row * STRIDE, X, behind);
  }

  /** As {@link #x}. */
  public double y(int row, double behind) {
    return between(row * STRIDE, Y, behind);
  }

  /** As {@link #x}, turning the short way. */
  public double rotation(int row, double behind) {
    int at = row * STRIDE;
    double now = rows[at + ROTATION];
    if (behind == 0 || !isMoving(at)) {
      return now;
    }
    return now + shortest(rows[at + PREVIOUS + ROTATION] - now) * behind;
  }

  /** As {@link #x}, along axis 0 or 1. Mirroring happens at once. */
  public double scale(int row, int axis, double behind) {
    if (!isMarked(row, SCALED)) {
      return 1;
    }
    double now = scales[row * SCALE_STRIDE + axis];
    double before = scales[row * SCALE_STRIDE + PREVIOUS_SCALE + axis];
    return behind != 0 && before * now >= 0 && isMoving(row * STRIDE)
        ? now + (before - now) * behind
        : now;
  }

  /**
   * What the three methods below take in place of {@code behind}: the same for a row that moved in
   * the latest step, and otherwise 0. Asking once for all three saves drawing its branches.
   */
  public double lag(int row, double behind) {
    return isMoving(row * STRIDE) ? behind : 0;
  }

  /** As {@link #x}, given the row's {@link #lag}. */
  public double laggedX(int row, double lag) {
    return lagged(row * STRIDE + X, lag);
  }

  /** As {@link #y}, given the row's {@link #lag}. */
  public double laggedY(int row, double lag) {
    return lagged(row * STRIDE + Y, lag);
  }

  /** As {@link #rotation}, given the row's {@link #lag}. */
  public double laggedRotation(int row, double lag) {
    double now = rows[row * STRIDE + ROTATION];
    return now + shortest(rows[row * STRIDE + PREVIOUS + ROTATION] - now) * lag;
  }

  private double lagged(int at, double lag) {
    return rows[at] + (rows[at + PREVIOUS] - rows[at]) * lag;
  }

  private static double shortest(double turn) {
    return Math.abs(turn) > Math.PI ? turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI)) : turn;
  }

  /** Sets a row's position. */
  public void setPosition(int row, double x, double y) {
    int at = beforeChange(row);
    set(at, X, x);
    set(at, Y, y);
  }

  /** Sets a row's angle. */
  public void setRotation(int row, double radians) {
    set(beforeChange(row), ROTATION, radians);
  }

  /**
   * Sets a row's position and angle on behalf of its watcher, which needs to be told only if
   * children move along.
   */
  public void setSolvedPose(int row, double x, double y, double radians) {
    boolean quiet = isMarked(row, WATCHED) && hierarchy.firstChild(row) == Hierarchy.NONE;
    if (quiet) {
      mark(row, WATCHED, false);
    }
    int at = beforeChange(row);
    set(at, X, x);
    set(at, Y, y);
    set(at, ROTATION, radians);
    if (quiet) {
      watch(row);
    }
  }

  /** Moves and turns a row. */
  public void shift(int row, double dx, double dy, double turn) {
    int at = beforeChange(row);
    rows[at + X] += dx;
    rows[at + Y] += dy;
    rows[at + ROTATION] += turn;
  }

  /** Sets a row's scale. */
  public void setScale(int row, double x, double y) {
    beforeChange(row);
    if (!isMarked(row, SCALED)) {
      mark(row, SCALED, true);
      reserveScale(row);
      Arrays.fill(scales, row * SCALE_STRIDE, (row + 1) * SCALE_STRIDE, 1);
    }
    scales[row * SCALE_STRIDE] = x;
    scales[row * SCALE_STRIDE + 1] = y;
    if (betweenSteps) {
      System.arraycopy(scales, row * SCALE_STRIDE, scales, row * SCALE_STRIDE + PREVIOUS_SCALE, 2);
    }
  }

  /** Holds a row's present pose for the rest of the step, whatever else changes in it. */
  public void forgetPrevious(int row) {
    savePrevious(row);
  }

  /** Whether a row has any of these marks. */
  public boolean isMarked(int row, int mark) {
    return ((int) marks(row * STRIDE) & mark) != 0;
  }

  /** Sets or clears a mark. */
  public void mark(int row, int mark, boolean on) {
    long marks = marks(row * STRIDE);
    rows[row * STRIDE + MARKS] = Double.longBitsToDouble(on ? marks | mark : marks & ~mark);
  }

  /** All the marks of a row. */
  public int marksOf(int row) {
    return (int) marks(row * STRIDE);
  }

  /** Gives a row to a newcomer, which must then forget its previous pose. */
  void fill(int row, double x, double y, double rotation, int marks) {
    int at = row * STRIDE;
    if (rows.length <= at) {
      rows = Arrays.copyOf(rows, 2 * (at + STRIDE));
    }
    rows[at + X] = x;
    rows[at + Y] = y;
    rows[at + ROTATION] = rotation;
    rows[at + MARKS] = Double.longBitsToDouble(marks);
  }

  // The bits share the row, and so its cache line.
  private long marks(int at) {
    return Double.doubleToRawLongBits(rows[at + MARKS]);
  }

  private double between(int at, int column, double behind) {
    double now = rows[at + column];
    return behind != 0 && isMoving(at) ? now + (rows[at + PREVIOUS + column] - now) * behind : now;
  }

  private boolean isMoving(int at) {
    return rows[at + CHANGED_IN] == step && (marks(at) & UNINTERPOLATED) == 0;
  }

  private void set(int at, int column, double value) {
    if (betweenSteps) {
      rows[at + PREVIOUS + column] += value - rows[at + column];
    }
    rows[at + column] = value;
  }

  /** Lists the row as changed, if it is watched. */
  void noteChange(int row) {
    if (isMarked(row, WATCHED)) {
      mark(row, WATCHED, false);
      if (changedCount == changed.length) {
        changed = Arrays.copyOf(changed, 2 * changedCount);
      }
      changed[changedCount++] = row;
    }
  }

  private int beforeChange(int row) {
    noteChange(row);
    if (rows[row * STRIDE + CHANGED_IN] != step) {
      savePrevious(row);
    }
    return row * STRIDE;
  }

  private void savePrevious(int row) {
    int at = row * STRIDE;
    rows[at + PREVIOUS + X] = rows[at + X];
    rows[at + PREVIOUS + Y] = rows[at + Y];
    rows[at + PREVIOUS + ROTATION] = rows[at + ROTATION];
    rows[at + CHANGED_IN] = step;
    if (isMarked(row, SCALED)) {
      scales[row * SCALE_STRIDE + PREVIOUS_SCALE] = scales[row * SCALE_STRIDE];
      scales[row * SCALE_STRIDE + PREVIOUS_SCALE + 1] = scales[row * SCALE_STRIDE + 1];
    }
  }

  private void reserveScale(int row) {
    if (scales.length <= row * SCALE_STRIDE) {
      scales = Arrays.copyOf(scales, rows.length / STRIDE * SCALE_STRIDE);
    }
  }
}
