package dev.inlay.benchmarks;

import dev.inlay.benchmarks.ours.Drawing;
import dev.inlay.benchmarks.ours.Simulation;
import dev.inlay.benchmarks.peers.AshleySprites;
import dev.inlay.benchmarks.peers.Box2dPile;
import dev.inlay.benchmarks.peers.Dyn4jPile;
import dev.inlay.benchmarks.peers.GdxMaps;
import dev.inlay.benchmarks.peers.JNoiseTerrain;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Maps;
import java.util.Locale;

/** Each benchmark: its two sides, and how closely their outcomes must agree. */
enum Contest {
  LOAD_CSV("ms", Kind.CPU, 0.001),
  LOAD_ZLIB("ms", Kind.CPU, 0.001),
  MAP_HEAP("MB", Kind.DRAWN, 0.001),
  TILES_CPU("ms/frame", Kind.CPU, 0.001),
  TILES_DRAWN("ms/frame", Kind.DRAWN, 0.001),
  SPRITES_CPU("ms/frame", Kind.CPU, 0.01),
  SPRITES_DRAWN("ms/frame", Kind.DRAWN, 0.01),
  // With their usual iterations the peers let boxes sink into each other, so their piles end lower.
  // More iterations would mend that, but slow them down, which would flatter Inlay.
  PILE_DYN4J("ms/step", Kind.PLAIN, 0.25),
  PILE_BOX2D("ms/step", Kind.PLAIN, 0.1),
  NOISE("ms", Kind.PLAIN, 0.1),
  START_UP("ms", Kind.START_UP, 0),
  GROWTH_FRAME("ms/frame", Kind.GROWTH, 0),
  GROWTH_LOAD("ms/big-map", Kind.GROWTH_CPU, 0),
  GROWTH_ACTORS("us/actor", Kind.GROWTH, 0),
  GROWTH_ARCADE("us/body", Kind.GROWTH, 0);

  /** How the two JVMs of a contest are run. */
  enum Kind {
    /** Beside a plain library. */
    PLAIN,
    /** Beside libGDX, on llvmpipe. */
    DRAWN,
    /** Beside libGDX, with Mesa rasterising nothing. */
    CPU,
    /** Beside libGDX, with a new JVM for each round. */
    START_UP,
    /** Beside Inlay itself on less work, so that there is no outcome to compare. */
    GROWTH,
    /** As growth, with Mesa rasterising nothing. */
    GROWTH_CPU
  }

  final String unit;
  final Kind kind;

  /** The most by which the outcomes may differ, as a share of their size. */
  final double tolerance;

  Contest(String unit, Kind kind, double tolerance) {
    this.unit = unit;
    this.kind = kind;
    this.tolerance = tolerance;
  }

  boolean isGrowth() {
    return kind == Kind.GROWTH || kind == Kind.GROWTH_CPU;
  }

  boolean needsLibGdx() {
    return this == PILE_BOX2D || (kind != Kind.PLAIN && !isGrowth());
  }

  Contender ours() {
    return switch (this) {
      case LOAD_CSV, GROWTH_LOAD -> Drawing.load(Maps.BIG, false, 1);
      case LOAD_ZLIB -> Drawing.load(Maps.BIG, true, 1);
      case MAP_HEAP -> Drawing.heap();
      case TILES_CPU -> Drawing.tiles(Maps.BIG, 0.25, 120);
      case TILES_DRAWN, GROWTH_FRAME -> Drawing.tiles(Maps.BIG, 1, 60);
      case SPRITES_CPU -> Drawing.sprites(120);
      case SPRITES_DRAWN -> Drawing.sprites(6);
      case PILE_DYN4J, PILE_BOX2D -> Simulation.pile();
      case NOISE -> Simulation.noise();
      case GROWTH_ACTORS -> Simulation.actors(10_000);
      case GROWTH_ARCADE -> Simulation.arcade(10_000);
      case START_UP -> throw new IllegalStateException("Start-up has no rounds within a JVM.");
    };
  }

  Contender peer() {
    return switch (this) {
      case LOAD_CSV -> GdxMaps.load(false);
      case LOAD_ZLIB -> GdxMaps.load(true);
      case MAP_HEAP -> GdxMaps.heap();
      case TILES_CPU -> GdxMaps.tiles(0.25, 120);
      case TILES_DRAWN -> GdxMaps.tiles(1, 60);
      case SPRITES_CPU -> new AshleySprites(120);
      case SPRITES_DRAWN -> new AshleySprites(6);
      case PILE_DYN4J -> new Dyn4jPile();
      case PILE_BOX2D -> new Box2dPile();
      case NOISE -> JNoiseTerrain.create();
      case GROWTH_FRAME -> Drawing.tiles(Maps.HUNDREDTH, 1, 60);
      case GROWTH_LOAD -> Drawing.load(Maps.TENTH, false, 10);
      case GROWTH_ACTORS -> Simulation.actors(1000);
      case GROWTH_ARCADE -> Simulation.arcade(1000);
      case START_UP -> throw new IllegalStateException("Start-up has no rounds within a JVM.");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
