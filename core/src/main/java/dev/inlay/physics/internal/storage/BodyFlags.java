package dev.inlay.physics.internal.storage;

import dev.inlay.physics.Body;

/** The bits of a body's state in {@link BodyTable}. Its type changes only between solves. */
public final class BodyFlags {
  public static final int ACTIVE = 1;
  public static final int FIXED = 1 << 1;
  public static final int PASSIVE = 1 << 2;

  /** A solver may move it: it is active and not paused. */
  public static final int MOBILE = 1 << 3;

  /** Its fixtures are in the broad phase. */
  public static final int COLLIDES = 1 << 4;

  public static final int LISTENS = 1 << 5;
  public static final int PAUSED = 1 << 6;
  public static final int ASLEEP = 1 << 7;
  public static final int HAS_TERRAIN = 1 << 8;

  /** It has left, or the row is free. */
  public static final int REMOVED = 1 << 9;

  /** It has yet to see a step. */
  public static final int FRESH = 1 << 10;

  /** The game has put it somewhere since the latest step. */
  public static final int PLACED = 1 << 11;

  /** The row's copy of the {@link Body}'s settings is out of date. */
  public static final int RESET = 1 << 12;

  /** The {@link SimulatedBody}'s own fixtures are not yet where the row says that it is. */
  public static final int BEHIND = 1 << 13;

  public static final int LOCKED_X = 1 << 14;
  public static final int LOCKED_Y = 1 << 15;
  public static final int LOCKED_TURN = 1 << 16;

  /** No solver has looked at it in this step. */
  public static final int RESTING = 1 << 17;

  /** It has found no way out of a solid. */
  public static final int STUCK = 1 << 18;

  public static final int WITHIN_ONE_WAY = 1 << 19;

  // What the solver has done with it in this step.
  public static final int VISITED = 1 << 20;
  public static final int MOVED = 1 << 21;
  public static final int ACCOMPANIED = 1 << 22;
  public static final int INVOLVED = 1 << 23;
  public static final int JOSTLED = 1 << 24;
  public static final int GATHERED = 1 << 25;
  public static final int OF_ONE_STEP =
      GATHERED | VISITED | MOVED | ACCOMPANIED | INVOLVED | JOSTLED;

  private BodyFlags() {}
}
