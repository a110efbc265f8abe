package dev.inlay.physics.internal.storage;

/** The bits of a body's flags in {@link BodyTable}. A body's type changes only between solves. */
public final class BodyFlags {
  public static final int ACTIVE = 1;
  public static final int FIXED = 1 << 1;
  public static final int PASSIVE = 1 << 2;

  /** A solver may move the body: it is active and not paused. */
  public static final int MOBILE = 1 << 3;

  /** The body's fixtures are in the broad phase. */
  public static final int COLLIDES = 1 << 4;

  /** The entity has a handler for some collision event. */
  public static final int LISTENS = 1 << 5;

  public static final int LISTENS_TO_PRE_COLLISION = 1 << 6;
  public static final int LISTENS_TO_POST_COLLISION = 1 << 7;
  public static final int PAUSED = 1 << 8;
  public static final int ASLEEP = 1 << 9;
  public static final int HAS_TERRAIN = 1 << 10;
  public static final int HAS_PARENT = 1 << 11;

  /** The row takes no part in a step: its body has left or only drifts, or the row is free. */
  public static final int REMOVED = 1 << 12;

  /** The body has yet to see a step. */
  public static final int FRESH = 1 << 13;

  /** The game has put the body somewhere since the latest step. */
  public static final int PLACED = 1 << 14;

  /** The body's collider, scale, type or group has changed since the latest step. */
  public static final int RESHAPED = 1 << 15;

  /** The columns that are derived from the body's settings are out of date. */
  public static final int STALE_SETTINGS = 1 << 16;

  /** The corners of the body's fixtures are not yet where the row says that the body is. */
  public static final int STALE_CORNERS = 1 << 17;

  /** The body is not active, and nothing has moved or changed it, so a step passes it by. */
  public static final int IDLE = 1 << 18;

  public static final int LOCKED_X = 1 << 19;
  public static final int LOCKED_Y = 1 << 20;
  public static final int LOCKED_TURN = 1 << 21;

  /** The body's push mode is {@code NONE}. */
  public static final int UNPUSHABLE = 1 << 22;

  /** The body's push mode is {@code BY_MASS}. */
  public static final int PUSHES_BY_MASS = 1 << 23;

  /** No solver has looked at the body in this step. */
  public static final int RESTING = 1 << 24;

  /** The body overlaps a solid, and has found no way out. */
  public static final int STUCK = 1 << 25;

  /** The body is on its way through a one-way platform. */
  public static final int WITHIN_ONE_WAY = 1 << 26;

  // How far the solver has got with the body in this step.
  public static final int VISITED = 1 << 27;
  public static final int GATHERED = 1 << 28;

  /**
   * The body is halfway over a ledge, and what it rests on counts as ground however steep it is.
   */
  public static final int PERCHED = 1 << 29;

  public static final int LISTENS_TO_COLLISION_END = 1 << 30;

  public static final int OF_ONE_STEP = VISITED | GATHERED | PERCHED;

  private BodyFlags() {}
}
