package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A crowd of circles chases a player, who walks in a ring and fires 500 bullets a second. Each hit
 * shows a floating label, and an enemy that dies is replaced outside the crowd. Lengths are in
 * pixels from the middle of the arena, and speeds in pixels a second.
 *
 * @param enemies how many chase the player
 * @param rigid whether they have friction and bounce, on Inlay's realistic solver
 */
public record Survivors(int enemies, boolean rigid) {
  /** The radius of the player, whom nothing pushes. */
  public static final float PLAYER_RADIUS = 10;

  /** The radius of an enemy. */
  public static final float ENEMY_RADIUS = 6;

  /** The speed of an enemy. */
  public static final float ENEMY_SPEED = 40;

  /** The damage that kills an enemy. */
  public static final int HEALTH = 100;

  /** The radius of a bullet, which ends at its first hit. */
  public static final float BULLET_RADIUS = 2;

  /** The speed of a bullet. */
  public static final float BULLET_SPEED = 300;

  /** The time between two bullets. */
  public static final int RELOAD_MILLIS = 2;

  /** The life of a bullet that hits nothing. */
  public static final int BULLET_MILLIS = 1000;

  /** The life of a label, over which it rises and fades. */
  public static final int LABEL_MILLIS = 500;

  /** How far a label rises. */
  public static final float LABEL_RISE = 24;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double CROWD_SPACING = 6.7;
  private static final double PLAYER_SPEED = 30;
  private static final double PLAYER_TURN_RATE = 0.5;

  /** The player's velocity along x at a time in seconds. */
  public static double playerSpeedX(double time) {
    return PLAYER_SPEED * Math.cos(PLAYER_TURN_RATE * time);
  }

  /** The player's velocity along y at a time in seconds. */
  public static double playerSpeedY(double time) {
    return PLAYER_SPEED * Math.sin(PLAYER_TURN_RATE * time);
  }

  /** The direction of the nth bullet or enemy. Any run of them is spread evenly all around. */
  public static double angle(int n) {
    return n * GOLDEN_ANGLE;
  }

  /** The damage of the nth hit. */
  public static int damage(int n) {
    return 1 + n % 9;
  }

  /**
   * What both sides must agree on. Crowds are chaotic, so these are totals and a distribution. The
   * solvers let a large crowd be squeezed by different amounts, which the distances allow for.
   */
  public static List<Observation> state(
      int hits, int kills, int labels, DoubleStream distancesToPlayer) {
    return List.of(
        new Observation("hits", 0.05, hits),
        new Observation("kills", 0.25, kills),
        new Observation("labels", 0.1, labels),
        new Observation("distances", 0.15, distancesToPlayer.sorted().toArray()));
  }

  /** How far out the nth enemy starts. The first ones stand in a crowd, about touching. */
  public double distance(int n) {
    return n < enemies
        ? CROWD_SPACING * Math.sqrt(n + 6)
        : CROWD_SPACING * Math.sqrt(enemies) + 150;
  }
}
