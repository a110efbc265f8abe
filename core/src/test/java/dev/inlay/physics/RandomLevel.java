package dev.inlay.physics;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A closed room that a seed fills with hills, one-way ledges, moving platforms and stacks of
 * characters, which then run, jump, grow, drop and follow actions at random. Solid platforms keep
 * far enough from everything that no body can be crushed.
 */
final class RandomLevel {
  static final Rect ROOM = new Rect(0, 0, 480, 320);
  static final double LEDGE_WIDTH = 64;
  static final double LEDGE_THICKNESS = 4;
  private static final int COLUMNS = 30;
  private static final int ROWS = 21;

  /** An active body, and what was done to it before the latest step. */
  static final class Walker {
    final Thing thing;
    Figure figure;
    double speed;
    boolean dropped;
    double sinceResize = Double.POSITIVE_INFINITY;

    Walker(Thing thing, Figure figure) {
      this.thing = thing;
      this.figure = figure;
    }
  }

  final Stage stage;
  final List<Walker> walkers = new ArrayList<>();
  final List<Thing> ledges = new ArrayList<>();
  final Set<Body> solids = new HashSet<>();

  private final Random random;
  private final List<Runnable> drives = new ArrayList<>();
  private final List<Thing> platforms = new ArrayList<>();
  private int steps;

  RandomLevel(Solver solver, long seed) {
    // The first numbers of neighbouring seeds would be alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    stage = new Stage(solver);
    stage.dt = 1.0 / pick(30, 60, 60, 144);
    solids.add(stage.tiles(hills()).body);
    Collider walls = Collider.chain(Vec.of(0, 320), Vec.ZERO, Vec.of(480, 0), Vec.of(480, 320));
    solids.add(stage.fixed(walls, 0, 0).body);
    for (int x : new int[] {100, 380}) {
      solids.add(platform(Collider.box(60, 8), x, 130).body);
    }
    Collider ledge = Collider.box(LEDGE_WIDTH, LEDGE_THICKNESS).asOneWay();
    ledges.add(platform(ledge, 240, 150));
    ledges.add(stage.fixed(ledge, random.nextDouble(40, 440), 230));
    for (int x : new int[] {30, 100, 240, 380, 450}) {
      for (int floor = random.nextInt(3); floor >= 0; floor--) {
        addWalker(x + random.nextDouble(-3, 3), 80 - 26 * floor);
      }
    }
  }

  /** Changes some things at random, and makes a step. */
  void play() {
    drives.forEach(Runnable::run);
    if (happens(0.15)) {
      stage.physics.setGravity(
          pick(Vec.of(0, 800), Vec.of(0, 2000), Vec.of(0, -500), Vec.of(600, 0), Vec.ZERO));
    }
    for (Walker walker : walkers) {
      walker.dropped = false;
      walker.sinceResize += stage.dt;
      if (happens(2)) {
        disturb(walker);
      }
      if (walker.speed != 0) {
        walker.thing.body.setVelocityX(walker.speed);
      }
    }
    steps++;
    stage.step();
  }

  /** Stops all driving, and gives every body the usual gravity. */
  void calmDown() {
    stage.physics.setGravity(Vec.of(0, Stage.GRAVITY));
    for (Thing platform : platforms) {
      platform.actions().clear();
      platform.body.setVelocity(Vec.ZERO);
    }
    for (Walker walker : walkers) {
      walker.thing.actions().clear();
      walker.thing.body.setVelocity(Vec.ZERO);
      walker.thing.body.setGravityScale(1);
      walker.thing.body.setFriction(1);
      walker.sinceResize = Double.POSITIVE_INFINITY;
    }
  }

  private void disturb(Walker walker) {
    Body body = walker.thing.body;
    switch (random.nextInt(9)) {
      case 0, 1 -> walker.speed = pick(0, 0, 40, -40, 120, -120, 500, -500);
      case 2 -> body.setVelocityY(-pick(150, 400));
      case 3 -> body.setVelocity(Vec.ofAngle(random.nextDouble(7)).times(pick(300, 3000)));
      case 4 -> {
        walker.figure = pick(Figure.values());
        body.setCollider(walker.figure.collider);
        walker.sinceResize = 0;
      }
      case 5 -> {
        double scale = pick(0.75, 1.0, 1.25);
        walker.thing.transform().setScale(Vec.of(pick(-scale, scale), scale));
        walker.sinceResize = 0;
      }
      case 6 -> walker.dropped = body.dropThrough();
      case 7 -> body.setGravityScale(pick(0, 1, 1, 1, 2));
      default ->
          walker.thing.actions().clear().moveBy(Vec.ofAngle(random.nextDouble(7)).times(60), 300);
    }
  }

  private void addWalker(double x, double y) {
    Figure figure = pick(Figure.values());
    Thing thing = stage.runner(figure.collider, x, y);
    thing.body.setStepHeight(pick(0, 1, 6));
    thing.body.setMass(pick(5, 10, 30));
    thing.body.setPushMode(pick(PushMode.EQUAL, PushMode.EQUAL, PushMode.BY_MASS));
    thing.body.setMaxSpeed(pick(600.0, Double.POSITIVE_INFINITY));
    walkers.add(new Walker(thing, figure));
  }

  /** A platform that goes to and fro by its velocity, by an action or by being put. */
  private Thing platform(Collider collider, double x, double y) {
    Thing platform = stage.fixed(collider, x, y);
    platforms.add(platform);
    Vec way = Vec.ofAngle(random.nextInt(8) * Math.PI / 4).times(30);
    int stepsEachWay = (int) (pick(0.2, 1.0) / stage.dt);
    double seconds = stepsEachWay * stage.dt;
    int drive = random.nextInt(3);
    drives.add(
        () -> {
          Vec offset = steps / stepsEachWay % 2 == 0 ? way : way.times(-1);
          if (drive == 0) {
            platform.body.setVelocity(offset.times(1 / seconds));
          } else if (drive == 1) {
            Vec position = platform.transform().position();
            platform.transform().setPosition(position.plus(offset.times(1.0 / stepsEachWay)));
          } else if (platform.actions().isIdle()) {
            Duration time = Duration.ofNanos((long) (seconds * 1e9));
            platform.actions().moveBy(way, time, Easing.LINEAR);
            platform.actions().moveTo(Vec.of(x, y), time, Easing.LINEAR);
          }
        });
    return platform;
  }

  /** Ground of up to three tiles above the floor, with slopes and cliffs. */
  private String[] hills() {
    char[][] cells = new char[ROWS][COLUMNS];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    int top = ROWS - 1;
    for (int x = 0; x < COLUMNS; x++) {
      int next = Math.max(ROWS - 4, Math.min(ROWS - 1, top + random.nextInt(-1, 2)));
      boolean sloped = next != top && random.nextInt(4) > 0;
      for (int y = sloped ? Math.max(top, next) : next; y < ROWS; y++) {
        cells[y][x] = '#';
      }
      if (sloped) {
        cells[Math.min(top, next)][x] = next < top ? '/' : '\\';
      }
      top = next;
    }
    return Arrays.stream(cells).map(String::new).toArray(String[]::new);
  }

  private boolean happens(double timesASecond) {
    return random.nextDouble() < timesASecond * stage.dt;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
