package dev.inlay.physics;

/**
 * How an active body and the active bodies that it runs into push each other under the arcade
 * solver. Of two different modes, the later one in this list counts. The realistic solver always
 * goes by mass.
 */
public enum PushMode {
  /** Each body gives way by half, whatever the masses are. This is the default. */
  EQUAL,
  /** The lighter body gives way by more: against three times its mass, by three quarters. */
  BY_MASS,
  /**
   * Neither body gives way: each stops at the other as at a wall. This suits a townsperson who
   * walks about. Moving platforms still carry and push such a body.
   */
  NONE
}
