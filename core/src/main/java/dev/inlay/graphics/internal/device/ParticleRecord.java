package dev.inlay.graphics.internal.device;

/**
 * The layout of a record in a draw with the feature {@link DrawCall#PARTICLES}. It has the size of
 * a {@link QuadRecord}, and holds a particle as it was born. The vertex shader works out the rest
 * from {@link DrawCall#particles}, so a record never changes. All words but the colour are floats.
 */
public final class ParticleRecord {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int SPEED_X = 2;
  public static final int SPEED_Y = 3;
  public static final int BIRTH = 4;
  public static final int LIFE = 5;
  public static final int SIZE = 6;
  public static final int COLOR = 7;
  public static final int ROTATION = 8;
  public static final int SPIN = 9;

  // The vectors of DrawCall.particles, by the index of their first number.

  /** The acceleration's x and y, the drag, and the share by which the size grows over a life. */
  public static final int MOTION = 0;

  /** The time that is drawn, the time by which the dead died, 1 to change colour, and 1 to fade. */
  public static final int CLOCK = 4;

  /** Red, green, blue and straight alpha at the end of a life, from 0 to 1. */
  public static final int END_COLOR = 8;

  /** The tint of all particles, in the same form. */
  public static final int TINT = 12;

  /** Left, top, width and height of a particle of size 1, from its middle. */
  public static final int SHAPE = 16;

  /** Left, top, right and bottom in texels. */
  public static final int SOURCE = 20;

  /** The sampling as {@link QuadRecord} gives it, and three spare numbers. */
  public static final int SAMPLING = 24;

  /** The length of {@link DrawCall#particles}. */
  public static final int UNIFORMS = 28;

  private ParticleRecord() {}
}
