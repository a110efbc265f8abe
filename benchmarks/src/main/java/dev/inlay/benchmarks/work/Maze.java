package dev.inlay.benchmarks.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Guards in a maze of solid tiles. Each paces to and fro in a quarter of a room and touches
 * nothing, so that both sides ask the same questions and their answers can be compared one by one.
 */
public enum Maze {
  /** 1,000 guards, of which the screen shows a quarter. */
  NORMAL(1000, 32, 18),

  /** Ten times the guards on ten times the area. */
  TENFOLD(10_000, 101, 57);

  /** What each guard does in each frame. */
  public enum Duty {
    /** Sweeps a ray around, without turning its body. */
    LOOK,
    /** Turns its body, then casts a ray the way that it faces. */
    TURN_AND_LOOK,
    /** Asks which guards overlap a circle around it. */
    LISTEN
  }

  /** A guard's radius, in pixels. */
  public static final float RADIUS = 5;

  /** The length of a ray, in pixels. */
  public static final float SIGHT = 300;

  /** The radius of the circle that a guard asks about, in pixels. */
  public static final float HEARING = 48;

  /** How fast a guard's gaze turns, in radians a second. */
  public static final float TURN_RATE = 1.5f;

  /** All guards turn back after this many frames. */
  public static final int FRAMES_EACH_WAY = 30;

  private static final int ROOM_CELLS = 5;
  private static final int WALL_TILE = 3;
  private static final float SPEED = 16;

  /** One guard at the start, in pixels, pixels a second and radians. */
  public record Start(float x, float y, float speedX, float speedY, float gaze) {}

  private final int guards;
  private final int roomsAcross;
  private final int roomsDown;

  Maze(int guards, int roomsAcross, int roomsDown) {
    this.guards = guards;
    this.roomsAcross = roomsAcross;
    this.roomsDown = roomsDown;
  }

  /** Each guard's latest answer: how far its ray went, or how many guards it found. */
  public static Observation answers(DoubleStream answers) {
    return new Observation("answers", 0.01, answers.toArray());
  }

  /** The name of the map's file. Its layer "1" holds the walls. */
  public String file() {
    return "maze-" + guards + ".tmx";
  }

  /** The number of guards. */
  public int guards() {
    return guards;
  }

  /** The guards. */
  public List<Start> starts() {
    Random random = new Random(8);
    List<Start> quarters = new ArrayList<>();
    for (int row = 0; row < 2 * roomsDown; row++) {
      for (int column = 0; column < 2 * roomsAcross; column++) {
        double heading = random.nextDouble(2 * Math.PI);
        quarters.add(
            new Start(
                middleOfQuarter(column),
                middleOfQuarter(row),
                SPEED * (float) Math.cos(heading),
                SPEED * (float) Math.sin(heading),
                (float) random.nextDouble(2 * Math.PI)));
      }
    }
    Collections.shuffle(quarters, random);
    return quarters.subList(0, guards);
  }

  int columns() {
    return roomsAcross * ROOM_CELLS + 1;
  }

  /**
   * The tiles, row by row. Each room opens to the left or upward, and a third of them both ways.
   */
  int[] cells() {
    int columns = columns();
    int[] cells = new int[columns * (roomsDown * ROOM_CELLS + 1)];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = i % columns % ROOM_CELLS == 0 || i / columns % ROOM_CELLS == 0 ? WALL_TILE : 0;
    }
    Random random = new Random(9);
    for (int row = 0; row < roomsDown; row++) {
      for (int column = 0; column < roomsAcross; column++) {
        int corner = ROOM_CELLS * (row * columns + column);
        int doors = random.nextInt(3);
        for (int along = 1; along < ROOM_CELLS; along++) {
          if (column > 0 && (doors != 0 || row == 0)) {
            cells[corner + along * columns] = 0;
          }
          if (row > 0 && (doors != 1 || column == 0)) {
            cells[corner + along] = 0;
          }
        }
      }
    }
    return cells;
  }

  private static int middleOfQuarter(int index) {
    return (index / 2 * ROOM_CELLS + 2 + index % 2 * 2) * Art.TILE;
  }
}
