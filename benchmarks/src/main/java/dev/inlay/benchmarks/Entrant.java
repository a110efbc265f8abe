package dev.inlay.benchmarks;

import dev.inlay.benchmarks.ours.BunnyScene;
import dev.inlay.benchmarks.ours.LabelScene;
import dev.inlay.benchmarks.ours.MapLoading;
import dev.inlay.benchmarks.ours.MazeScene;
import dev.inlay.benchmarks.ours.ParticleScene;
import dev.inlay.benchmarks.ours.Rig;
import dev.inlay.benchmarks.ours.ScrollingMap;
import dev.inlay.benchmarks.ours.Simulation;
import dev.inlay.benchmarks.ours.SurvivorsScene;
import dev.inlay.benchmarks.ours.SwarmScene;
import dev.inlay.benchmarks.ours.TownScene;
import dev.inlay.benchmarks.peers.Box2dPile;
import dev.inlay.benchmarks.peers.Desktop;
import dev.inlay.benchmarks.peers.GdxBunnies;
import dev.inlay.benchmarks.peers.GdxLabels;
import dev.inlay.benchmarks.peers.GdxMapLoading;
import dev.inlay.benchmarks.peers.GdxMaze;
import dev.inlay.benchmarks.peers.GdxParticles;
import dev.inlay.benchmarks.peers.GdxScrollingMap;
import dev.inlay.benchmarks.peers.GdxSurvivors;
import dev.inlay.benchmarks.peers.GdxSwarm;
import dev.inlay.benchmarks.peers.GdxTown;
import dev.inlay.benchmarks.peers.JNoiseTerrain;
import dev.inlay.benchmarks.work.ColdStart;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Game;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Maze;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Playthrough;
import dev.inlay.benchmarks.work.Replay;
import dev.inlay.benchmarks.work.Survivors;
import dev.inlay.benchmarks.work.Town;
import dev.inlay.benchmarks.work.WorkFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** One of the two sides of a contest. It knows which code that side runs. */
record Entrant(Contest contest, boolean ours) {
  private static final Survivors FEW = new Survivors(500, false);
  private static final Survivors MANY = new Survivors(5000, false);
  private static final Survivors RIGID = new Survivors(5000, true);

  /** Sets the side up in this JVM, and hands it over. */
  void run(Consumer<Contender> work) {
    if (ours) {
      work.accept(inlay());
    } else if (contest.needsLibGdx()) {
      Desktop.within(() -> work.accept(peer()));
    } else {
      work.accept(peer());
    }
  }

  /** The argument file with this side's class path, which {@code benchmarks/build} writes. */
  Path arguments() {
    return WorkFolder.PATH.resolveSibling(
        ours || !contest.needsLibGdx() ? "ours.args" : "peer.args");
  }

  /** This side's file in the work folder, such as its log or its picture. */
  Path file(String extension) {
    return WorkFolder.PATH.resolve(contest + (ours ? "-ours." : "-peer.") + extension);
  }

  private Contender inlay() {
    return switch (contest) {
      case SWARM -> play(new Rig(() -> new SwarmScene(false)));
      case SWARM_SPAWN -> play(new Rig(() -> new SwarmScene(true)));
      case BUNNYMARK -> play(new Rig(BunnyScene::new));
      case TOWN -> play(new Rig(() -> new TownScene(Town.NORMAL)));
      case SURVIVORS_500 -> replay(survivors(FEW, 1));
      case SURVIVORS_5000 -> replay(survivors(MANY, 1));
      case SURVIVORS_RIGID -> replay(survivors(RIGID, 1));
      case LABELS -> play(new Rig(LabelScene::new));
      case PARTICLES -> play(new Rig(ParticleScene::new));
      case RAYS -> play(maze(Maze.NORMAL, Maze.Duty.LOOK));
      case GUARDS -> play(maze(Maze.NORMAL, Maze.Duty.TURN_AND_LOOK));
      case NEARBY -> play(maze(Maze.NORMAL, Maze.Duty.LISTEN));
      case ZOOMED, ZOOMED_KEPT -> play(scrolling(Maps.BIG, 0.25));
      case PILE_BOX2D -> Simulation.pile();
      case COLD_SURVIVORS -> new ColdStart(survivors(FEW, 1));
      case LOAD_CSV, GROWTH_LOAD -> MapLoading.time(Maps.BIG, false, 1, file("png"));
      case LOAD_ZLIB -> MapLoading.time(Maps.BIG, true, 1, file("png"));
      case MAP_HEAP -> MapLoading.heap(file("png"));
      case TILES_DRAWN, GROWTH_FRAME -> play(scrolling(Maps.BIG, 1));
      case NOISE -> Simulation.noise();
      case GROWTH_TOWN -> townGrowth(Town.TENFOLD);
      case GROWTH_SURVIVORS -> survivorsGrowth(10);
      case GROWTH_GUARDS -> guardsGrowth(Maze.TENFOLD);
      case GROWTH_ACTORS -> Simulation.actors(10_000);
      case GROWTH_ARCADE -> Simulation.arcade(10_000);
      case START_UP -> throw new IllegalStateException("Start-up has no rounds within a JVM.");
    };
  }

  private Contender peer() {
    return switch (contest) {
      case SWARM -> play(new GdxSwarm(false));
      case SWARM_SPAWN -> play(new GdxSwarm(true));
      case BUNNYMARK -> play(new GdxBunnies());
      case TOWN -> play(new GdxTown());
      case SURVIVORS_500 -> replay(new GdxSurvivors(FEW));
      case SURVIVORS_5000 -> replay(new GdxSurvivors(MANY));
      case SURVIVORS_RIGID -> replay(new GdxSurvivors(RIGID));
      case LABELS -> play(new GdxLabels());
      case PARTICLES -> play(new GdxParticles());
      case RAYS -> play(new GdxMaze(Maze.Duty.LOOK));
      case GUARDS -> play(new GdxMaze(Maze.Duty.TURN_AND_LOOK));
      case NEARBY -> play(new GdxMaze(Maze.Duty.LISTEN));
      case ZOOMED -> play(new GdxScrollingMap(Maps.BIG, false, 0.25));
      case ZOOMED_KEPT -> play(new GdxScrollingMap(Maps.BIG, false, 0.25).keepingAllChunks());
      case PILE_BOX2D -> new Box2dPile();
      case COLD_SURVIVORS -> new ColdStart(new GdxSurvivors(FEW));
      case LOAD_CSV -> GdxMapLoading.time(false, file("png"));
      case LOAD_ZLIB -> GdxMapLoading.time(true, file("png"));
      case MAP_HEAP -> GdxMapLoading.heap(file("png"));
      case TILES_DRAWN -> play(new GdxScrollingMap(Maps.BIG, false, 1));
      case NOISE -> JNoiseTerrain.create();
      case GROWTH_TOWN -> townGrowth(Town.NORMAL);
      case GROWTH_SURVIVORS -> survivorsGrowth(1);
      case GROWTH_GUARDS -> guardsGrowth(Maze.NORMAL);
      case GROWTH_FRAME -> play(scrolling(Maps.HUNDREDTH, 1));
      case GROWTH_LOAD -> MapLoading.time(Maps.TENTH, false, 10, file("png"));
      case GROWTH_ACTORS -> Simulation.actors(1000);
      case GROWTH_ARCADE -> Simulation.arcade(1000);
      case START_UP -> throw new IllegalStateException("Start-up has no rounds within a JVM.");
    };
  }

  private Contender play(Game game) {
    return new Playthrough(game, contest.check(), file("png"));
  }

  private Contender replay(Replay.Restartable game) {
    return new Replay(game, contest.check(), file("png"));
  }

  private Contender townGrowth(Town town) {
    return new PerActor(play(new Rig(() -> new TownScene(town))), town.walkers());
  }

  private Contender survivorsGrowth(int arenas) {
    return new PerActor(replay(survivors(FEW, arenas)), arenas * FEW.enemies());
  }

  private Contender guardsGrowth(Maze maze) {
    return new PerActor(play(maze(maze, Maze.Duty.TURN_AND_LOOK)), maze.guards());
  }

  private static Rig survivors(Survivors rules, int arenas) {
    return new Rig(() -> new SurvivorsScene(rules, arenas));
  }

  private static Game maze(Maze maze, Maze.Duty duty) {
    return new Rig(() -> new MazeScene(maze, duty));
  }

  private static Game scrolling(int side, double zoom) {
    return new Rig(() -> new ScrollingMap(side, false, zoom));
  }

  /** Turns milliseconds a frame into microseconds for each actor. */
  private record PerActor(Contender frames, int actors) implements Contender {
    @Override
    public Cost round() {
      Cost frame = frames.round();
      return new Cost(1000 * frame.amount() / actors, frame.garbage());
    }

    @Override
    public List<Observation> outcome() {
      return frames.outcome();
    }
  }
}
