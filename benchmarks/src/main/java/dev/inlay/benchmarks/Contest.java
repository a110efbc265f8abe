package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Check;
import java.util.Locale;

/** Each contest between two sides: its unit, how it is run, and how a game's sides are compared. */
enum Contest {
  SWARM(10, 4, 0.03),
  SWARM_SPAWN(10, 4, 0.03),
  BUNNYMARK(30, 1, 0.02),
  TOWN(40, 1, 0.02),
  SURVIVORS_500(30, 160, 0.2),
  SURVIVORS_5000(30, 160, 0.2),
  SURVIVORS_RIGID(30, 160, 0.25),
  LABELS(30, 160, 0.3),
  PARTICLES(124, 160, 0.08),
  RAYS(50, 2, 0.01),
  GUARDS(50, 2, 0.03),
  NEARBY(50, 2, 0.01),
  ZOOMED(10, 4, 0.03),
  PILE_BOX2D("ms/step", Kind.STEPS),
  COLD_SURVIVORS("ms/frame", Kind.COLD),
  START_UP("ms", Kind.START_UP),
  LOAD_CSV("ms", Kind.CPU),
  LOAD_ZLIB("ms", Kind.CPU),
  MAP_HEAP("MB", Kind.DRAWN),
  ZOOMED_KEPT("ms/frame", Kind.CPU, 10, 4, 0.03),
  TILES_DRAWN("ms/frame", Kind.DRAWN),
  NOISE("ms", Kind.PLAIN),
  GROWTH_TOWN("us/actor", Kind.GROWTH_GAME),
  GROWTH_SURVIVORS("us/actor", Kind.GROWTH_GAME, 30, 160, 0.2),
  GROWTH_GUARDS("us/actor", Kind.GROWTH_GAME),
  GROWTH_FRAME("ms/frame", Kind.GROWTH),
  GROWTH_LOAD("ms/big-map", Kind.GROWTH_CPU),
  GROWTH_ACTORS("us/actor", Kind.GROWTH),
  GROWTH_ARCADE("us/body", Kind.GROWTH);

  /** How the two JVMs of a contest are run. */
  enum Kind {
    /** A game beside libGDX: its CPU time and garbage with Mesa rasterising nothing, and drawn. */
    GAME,
    /** Steps of physics beside libGDX's Box2D, with their garbage. Nothing is drawn. */
    STEPS,
    /** Beside a plain library. */
    PLAIN,
    /** Beside libGDX, on llvmpipe. */
    DRAWN,
    /** Beside libGDX, with Mesa rasterising nothing. */
    CPU,
    /** As CPU, with a new JVM for each round. */
    COLD,
    /** Beside libGDX, each as a runnable jar that is started anew for each round. */
    START_UP,
    /** Beside Inlay itself on less work, so that there is no outcome to compare. */
    GROWTH,
    /** As growth, with Mesa rasterising nothing. */
    GROWTH_CPU,
    /** As growth, for the CPU time of a game. */
    GROWTH_GAME
  }

  final String unit;
  final Kind kind;
  private final int openingFrames;
  private final int block;
  private final double tolerance;

  /** A game, with the values of its {@link Check}. */
  Contest(int openingFrames, int block, double tolerance) {
    this("ms/frame", Kind.GAME, openingFrames, block, tolerance);
  }

  Contest(String unit, Kind kind) {
    this(unit, kind, 2, 1, 0.001);
  }

  Contest(String unit, Kind kind, int openingFrames, int block, double tolerance) {
    this.unit = unit;
    this.kind = kind;
    this.openingFrames = openingFrames;
    this.block = block;
    this.tolerance = tolerance;
  }

  Check check() {
    return new Check(openingFrames, block, tolerance);
  }

  boolean isGrowth() {
    return kind == Kind.GROWTH || kind == Kind.GROWTH_CPU || kind == Kind.GROWTH_GAME;
  }

  /** Whether a game's warm frames are timed. */
  boolean isGame() {
    return kind == Kind.GAME || kind == Kind.GROWTH_GAME;
  }

  boolean needsLibGdx() {
    return kind != Kind.PLAIN && !isGrowth();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
