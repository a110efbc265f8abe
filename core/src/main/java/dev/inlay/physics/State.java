package dev.inlay.physics;

/** The bits of a body's state in {@link Rigids}. Its type changes only between solves. */
final class State {
  static final int ACTIVE = 1;
  static final int FIXED = 1 << 1;
  static final int PASSIVE = 1 << 2;

  /** A solver may move it: it is active and not paused. */
  static final int MOBILE = 1 << 3;

  /** Its pieces are in the broad phase. */
  static final int COLLIDES = 1 << 4;

  static final int LISTENS = 1 << 5;
  static final int PAUSED = 1 << 6;
  static final int ASLEEP = 1 << 7;
  static final int HAS_TERRAIN = 1 << 8;

  /** It has left, or the row is free. */
  static final int REMOVED = 1 << 9;

  /** It has yet to see a step. */
  static final int FRESH = 1 << 10;

  /** The game has put it somewhere since the latest step. */
  static final int PLACED = 1 << 11;

  /** The row's copy of the {@link Body}'s settings is out of date. */
  static final int RESET = 1 << 12;

  /** The {@link Rigid}'s own pieces are not yet where the row says that it is. */
  static final int BEHIND = 1 << 13;

  static final int LOCKED_X = 1 << 14;
  static final int LOCKED_Y = 1 << 15;
  static final int LOCKED_TURN = 1 << 16;

  /** No solver has looked at it in this step. */
  static final int RESTING = 1 << 17;

  /** It has found no way out of a solid. */
  static final int STUCK = 1 << 18;

  static final int WITHIN_ONE_WAY = 1 << 19;

  // What the solver has done with it in this step.
  static final int VISITED = 1 << 20;
  static final int MOVED = 1 << 21;
  static final int ACCOMPANIED = 1 << 22;
  static final int INVOLVED = 1 << 23;
  static final int JOSTLED = 1 << 24;
  static final int GATHERED = 1 << 25;
  static final int OF_ONE_STEP = GATHERED | VISITED | MOVED | ACCOMPANIED | INVOLVED | JOSTLED;

  private State() {}
}
