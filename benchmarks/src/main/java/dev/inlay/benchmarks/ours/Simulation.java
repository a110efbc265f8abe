package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Meter;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Pile;
import dev.inlay.benchmarks.work.Terrain;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.Solver;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** The contests that draw nothing. Each round has a scene of its own. */
public final class Simulation implements Contender {
  private static final double PIXELS_A_METRE = 16;

  private final Function<Simulation, Cost> round;
  private final TestGame game = TestGame.of(Scene::new);
  private List<Observation> outcome = List.of();

  private Simulation(Function<Simulation, Cost> round) {
    this.round = round;
  }

  /** Milliseconds for a step of the pile. */
  public static Contender pile() {
    return new Simulation(Simulation::dropPile);
  }

  /** Microseconds for each actor that is added, drawn once and removed, in shuffled order. */
  public static Contender actors(int count) {
    return new Simulation(simulation -> Cost.of(simulation.comeAndGo(count)));
  }

  /** Microseconds for each arcade body in a step, with one body to each 40 px square. */
  public static Contender arcade(int count) {
    return new Simulation(simulation -> Cost.of(simulation.jostle(count)));
  }

  /** Milliseconds for a grid of noise. */
  public static Contender noise() {
    NoiseSettings settings =
        NoiseSettings.seeded(1).withOctaves(Terrain.OCTAVES).withFrequency(Terrain.FREQUENCY);
    try (TestGame game = TestGame.of(Scene::new)) {
      Noise noise = game.engine().noise("perlin", settings);
      return new Terrain(grid -> noise.fillGrid(grid, Terrain.SIDE, 0, 0, 1));
    }
  }

  @Override
  public Cost round() {
    clearScene();
    return round.apply(this);
  }

  @Override
  public List<Observation> outcome() {
    round();
    return outcome;
  }

  private void clearScene() {
    game.scene().restart();
    game.step();
  }

  private Cost dropPile() {
    System.gc();
    game.scene().physics().setSolver(Solver.REALISTIC);
    game.scene().physics().setSleepingAllowed(false);
    game.scene().physics().setGravity(Vec.of(0, Pile.GRAVITY * PIXELS_A_METRE));
    Pile.BIN.forEach(wall -> add(wall, BodyType.FIXED));
    List<Actor> boxes = Pile.boxes().stream().map(box -> add(box, BodyType.ACTIVE)).toList();
    Meter meter = new Meter();
    game.step(Pile.STEPS);
    Cost cost = meter.cpu(Pile.STEPS);
    outcome = Pile.state(boxes.stream().mapToDouble(box -> -box.y() / PIXELS_A_METRE));
    return cost;
  }

  private Actor add(Pile.Box box, BodyType type) {
    Actor actor =
        new Actor(
            Vec.of(box.x(), -box.y()).times(PIXELS_A_METRE),
            Collider.box(box.width() * PIXELS_A_METRE, box.height() * PIXELS_A_METRE));
    actor.setRotation(-box.angle());
    actor.body().setType(type);
    actor.body().setFriction(Pile.FRICTION);
    actor.body().setBounce(0);
    return game.scene().add(actor);
  }

  /**
   * No collection is forced first. That would shrink the heap, and the round would then mostly time
   * the system handing the memory back, which costs the same at any count and so hides the growth.
   */
  private double comeAndGo(int count) {
    Sprite sprite = Sprite.of(Image.filled(8, 8, Color.WHITE));
    Random random = new Random(4);
    List<Actor> actors = new ArrayList<>();
    Runnable come =
        () -> {
          for (int i = 0; i < count; i++) {
            actors.add(game.scene().add(new Actor(Vec.of(i % 800, i % 600))));
            actors.get(i).graphics().use(sprite);
            actors.get(i).setVelocity(Vec.ONE);
          }
          game.step();
        };
    Runnable go =
        () -> {
          actors.forEach(Actor::kill);
          game.step();
        };
    double millis = 0;
    int passes = 200_000 / count;
    for (int pass = 0; pass < passes; pass++) {
      actors.clear();
      millis += Meter.millis(1, come);
      Collections.shuffle(actors, random);
      millis += Meter.millis(1, go);
    }
    return 1000 * millis / passes / count;
  }

  /** A smaller count is run more often, so that a round is as long and as noisy at any count. */
  private double jostle(int count) {
    int passes = Math.max(1, 10_000 / count);
    double micros = 0;
    for (int pass = 0; pass < passes; pass++) {
      micros += jostleOnce(count);
      clearScene();
    }
    return micros / passes;
  }

  private double jostleOnce(int count) {
    System.gc();
    Random random = new Random(5);
    int columns = (int) Math.sqrt(count);
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      Actor actor = new Actor(Vec.of(i % columns * 40, row * 40), Collider.box(16, 16));
      actor.body().setType(BodyType.ACTIVE);
      actor.setVelocity(Vec.ofAngle(random.nextDouble(2 * Math.PI)).times(30));
      game.scene().add(actor);
    }
    game.step();
    double millis = Meter.millis(120, game::step);
    return 1000 * millis / count;
  }
}
