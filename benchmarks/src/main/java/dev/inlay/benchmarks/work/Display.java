package dev.inlay.benchmarks.work;

/** The screen that every game is drawn on. */
public final class Display {
  /** In pixels. */
  public static final int WIDTH = 1280;

  /** In pixels. */
  public static final int HEIGHT = 720;

  /** The seconds of game time in a frame. */
  public static final float STEP = 1 / 60f;

  private Display() {}
}
