package dev.inlay.physics;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.Trigger;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.tilemap.TileMap;
import java.time.Duration;
import java.util.Map;
import java.util.Random;

/**
 * The scenes of {@link DeterminismTest}. They use only the public API, and only arithmetic whose
 * result Java specifies exactly: {@link Random#nextDouble()} and no {@link Math#sin}.
 */
final class SeededScene extends Scene {
  /** What a scene contains. */
  enum Layout {
    TILES,
    SLOPES,
    PLATFORMS,
    CROWD,
    STACKS,
    CHILDREN,
    SENSORS,
    FAST_BODIES
  }

  private static final Collider PLANK = Collider.box(64, 8);
  private static final Collider CRATE = Collider.box(16, 16);
  private static final String CAVE =
      """
      #......................#
      #......................#
      #...----......----.....#
      #......................#
      #.........--........####
      #......................#
      #....../##\\............#
      #...../####\\....#....../
      ########################
      ########################
      """;

  final Recording recording = new Recording();
  private final Layout layout;
  private final Solver solver;
  private final Random dice;

  SeededScene(Layout layout, Solver solver) {
    this.layout = layout;
    this.solver = solver;
    dice = new Random(layout.name().hashCode());
  }

  @Override
  protected void onInitialize() {
    physics().setSolver(solver);
    physics().setGravity(Vec.of(0, 800));
    switch (layout) {
      case TILES -> tiles();
      case SLOPES -> slopes();
      case PLATFORMS -> platforms();
      case CROWD -> crowd();
      case STACKS -> stacks();
      case CHILDREN -> children();
      case SENSORS -> sensors();
      case FAST_BODIES -> fastBodies();
    }
  }

  /** Runners in a tile map with slopes and one-way tiles, from which a tile is later removed. */
  private void tiles() {
    Tileset tiles =
        Tileset.sheet(Image.generate(48, 16, (x, y) -> -1), 16, 16)
            .tile(1, t -> t.collider(Polygon.of(Vec.of(0, 16), Vec.of(16, 0), Vec.of(16, 16))))
            .tile(2, t -> t.collider(Polygon.of(Vec.of(0, 0), Vec.of(16, 16), Vec.of(0, 16))))
            .build();
    TileLayer.Builder ground = TileLayer.builder("ground").solid(true);
    ground.rows(
        CAVE.replace('-', '.'),
        Map.of('#', tiles.tile(0), '/', tiles.tile(1), '\\', tiles.tile(2)));
    TileLayer.Builder ledges = TileLayer.builder("ledges").solid(true);
    ledges.rows(CAVE.replaceAll("[#/\\\\]", "."), Map.of('-', tiles.tile(0)));
    TileMap map =
        add(
            Level.builder(Grid.orthogonal(16, 16))
                .layer(ground.build())
                .layer(ledges.build())
                .build());
    map.tileLayer("ledges").setOneWay(true);
    CollisionGroup ghosts = CollisionGroup.named("ghosts");
    for (int i = 0; i < 18; i++) {
      Actor runner = runner(30 + 18 * i, between(0, 16));
      if (i % 2 == 0) {
        runner.body().setGroup(ghosts);
      }
    }
    after(Duration.ofSeconds(2), () -> map.tileLayer("ground").clear(16, 7));
  }

  /** Runners and tumbling shapes on a chain of hills, a concave polygon and a tilted ledge. */
  private void slopes() {
    room(640, 300);
    Vec[] hills = new Vec[17];
    for (int i = 0; i < hills.length; i++) {
      hills[i] = Vec.of(40 * i, between(220, 290));
    }
    fixed(Collider.chain(hills), 0, 0);
    fixed(Collider.polygon(Vec.of(-50, 0), Vec.of(0, 25), Vec.of(50, 0), Vec.of(0, 45)), 160, 120);
    fixed(Collider.box(120, 6).asOneWay(), 440, 140).setRotation(0.4);
    for (int i = 0; i < 12; i++) {
      runner(30 + 50 * i, 60).body().setStepHeight(1 + i % 4);
      active(anyShape(), 40 + 50 * i, 25).setRotation(between(0, 3));
    }
  }

  /** Riders on platforms that are moved in each possible way. */
  private void platforms() {
    room(720, 300);
    Actor lift = fixed(PLANK, 60, 220);
    lift.setVelocity(0, -50);
    lift.every(Duration.ofSeconds(1), () -> lift.setVelocity(lift.velocity().times(-1)));
    fixed(PLANK.asOneWay(), 170, 220)
        .actions()
        .repeatForever(a -> a.moveBy(Vec.of(30, 70), 60).moveBy(Vec.of(-30, -70), 90));
    Actor placed = fixed(PLANK, 280, 220);
    placed.on(Actor.PreUpdate.class, e -> placed.setPosition(placed.position().plus(0.2, -0.3)));
    fixed(PLANK, 390, 220).body().setAngularVelocity(0.5);
    fixed(Collider.circle(30), 500, 246).body().setAngularVelocity(-1);
    Actor teleported = fixed(PLANK, 610, 220);
    after(Duration.ofSeconds(2), () -> teleported.setPosition(610, 60));
    fixed(Collider.box(10, 40), 700, 280).setVelocity(-40, 0);
    for (int i = 0; i < 6; i++) {
      active(CRATE, 50 + 110 * i, 206);
      active(anyShape(), 50 + 110 * i, 185);
      runner(74 + 110 * i, 200);
    }
  }

  /** A top-down crowd that presses on one spot, while its members come and go. */
  private void crowd() {
    physics().setGravity(Vec.ZERO);
    room(400, 400);
    fixed(Collider.circle(20), 200, 200);
    fixed(Collider.box(60, 12), 120, 260).setRotation(0.7);
    for (int i = 0; i < 100; i++) {
      chaser(20 + 40 * (i % 10), 20 + 40 * (i / 10));
    }
    every(Duration.ofMillis(250), () -> chaser(between(20, 380), 15));
  }

  private void chaser(double x, double y) {
    Actor chaser = active(dice.nextBoolean() ? Collider.circle(7) : Collider.box(12, 12), x, y);
    double speed = between(30, 90);
    chaser.body().setMass(between(5, 40));
    chaser.on(
        Actor.PreUpdate.class,
        e ->
            chaser.setVelocity(
                Vec.of(200, 200).minus(chaser.position()).normalized().times(speed)));
    chaser.after(Duration.ofMillis(1000 + dice.nextInt(12_000)), chaser::kill);
  }

  /** A tower, a pyramid and a heap, which have time to fall asleep before they are disturbed. */
  private void stacks() {
    room(600, 300);
    Actor base = active(CRATE, 60, 292);
    for (int i = 1; i < 8; i++) {
      active(CRATE, 60 + between(-1, 1), 292 - 16 * i);
    }
    for (int row = 0; row < 6; row++) {
      for (int i = 0; i < 6 - row; i++) {
        active(CRATE, 200 + 17 * i + 8.5 * row, 292 - 16 * row);
      }
    }
    for (int i = 0; i < 24; i++) {
      Body body =
          active(anyShape(), 460 + 24 * (i % 3) + between(-3, 3), 270 - 26 * (i / 3)).body();
      body.setFriction(between(0.1, 1));
      body.setBounce(between(0, 0.6));
      body.setDrag(between(0, 0.5));
      body.setAxesLocked(i == 7, false);
    }
    active(CRATE, 150, 250).body().sleep();
    after(Duration.ofSeconds(2), base::kill);
    after(
        Duration.ofMillis(2500),
        () -> {
          Actor ball = active(Collider.circle(10), 110, 250);
          ball.body().setMass(60);
          ball.body().applyImpulse(Vec.of(30_000, 0), Vec.of(110, 247));
        });
  }

  /** Bodies of each type as children of parents that move, turn and are mirrored. */
  private void children() {
    room(600, 300);
    for (int i = 0; i < 4; i++) {
      Actor raft = fixed(Collider.box(90, 8), 80 + 140 * i, 200);
      raft.setVelocity(between(-10, 10), between(-20, 10));
      raft.body().setAngularVelocity(0.08 * i);
      raft.setScale(Vec.of(i == 2 ? -1.25 : 1, 1));
      raft.addChild(body(BodyType.FIXED, Collider.box(6, 20), 42, -14));
      raft.addChild(body(BodyType.ACTIVE, CRATE, -20, -13));
      Actor knight = runner(90 + 140 * i, 170);
      knight.addChild(body(BodyType.PASSIVE, Collider.box(16, 4), 14, 0));
      Actor shield = knight.addChild(body(BodyType.FIXED, Collider.box(3, 10), -9, -2));
      after(Duration.ofSeconds(1 + i), shield::kill);
      active(anyShape(), 60 + 140 * i, 280);
    }
  }

  /** Coins, triggers, sensor parts, separate parts, and a wall whose collisions are cancelled. */
  private void sensors() {
    room(480, 200);
    for (int i = 0; i < 20; i++) {
      Actor coin = add(body(BodyType.PASSIVE, Collider.circle(4), 20 + 23 * i, between(130, 195)));
      coin.on(CollisionStart.class, start -> coin.kill());
    }
    Trigger spring = add(new Trigger(new Rect(100, 185, 40, 15)));
    recording.watch(spring);
    recording.listenTo(spring);
    spring.on(Trigger.Entered.class, e -> e.entity().component(Body.class).setVelocityY(-350));
    fixed(Collider.box(8, 60), 240, 169).on(PreCollision.class, PreCollision::cancel);
    fixed(Collider.composite(CRATE, CRATE.translated(Vec.of(16, 0))).withSeparateParts(), 340, 192);
    Collider feeler = Collider.box(4, 4).translated(Vec.of(10, 8)).asSensor();
    for (int i = 0; i < 10; i++) {
      runner(30 + 45 * i, 100).body().setCollider(Collider.composite(Collider.box(12, 14), feeler));
    }
  }

  /** Active and passive bodies at thousands of pixels a second, among thin walls. */
  private void fastBodies() {
    room(500, 400);
    for (int i = 0; i < 5; i++) {
      fixed(Collider.edge(Vec.of(0, -50), Vec.of(between(-40, 40), 50)), 60 + 95 * i, 220);
    }
    for (int i = 0; i < 14; i++) {
      Actor ball = active(anyShape(), 30 + 33 * i, 60);
      ball.body().setBounce(between(0, 0.9));
      ball.every(Duration.ofMillis(300 + 20 * i), () -> ball.setVelocity(anyVelocity(5000)));
    }
    every(
        Duration.ofMillis(100),
        () -> {
          Actor bullet = add(body(BodyType.PASSIVE, Collider.circle(1), 250, 120));
          bullet.setVelocity(anyVelocity(6000));
          bullet.on(CollisionStart.class, start -> bullet.kill());
        });
  }

  /** An upright body that runs, jumps and drops through platforms at random. */
  private Actor runner(double x, double y) {
    Collider[] shapes = {Collider.box(10, 14), Collider.capsule(10, 18), Collider.circle(6)};
    Actor runner = active(shapes[dice.nextInt(shapes.length)], x, y);
    Body body = runner.body();
    body.setRotationLocked(true);
    body.setFriction(0.1);
    Random moves = new Random(dice.nextLong());
    runner.every(
        Duration.ofMillis(200),
        () -> {
          switch (moves.nextInt(5)) {
            case 0 -> body.setVelocityY(body.isOnGround() ? -280 : body.velocity().y());
            case 1 -> body.dropThrough();
            default -> body.setVelocityX(moves.nextInt(301) - 150);
          }
        });
    return runner;
  }

  private Collider anyShape() {
    return switch (dice.nextInt(5)) {
      case 0 -> Collider.box(between(8, 18), between(8, 18));
      case 1 -> Collider.circle(between(4, 9));
      case 2 -> Collider.capsule(8, between(12, 20));
      case 3 -> Collider.polygon(Vec.of(-8, 6), Vec.of(between(-6, 6), -9), Vec.of(8, 6));
      default ->
          Collider.composite(Collider.box(16, 5), Collider.circle(4).translated(Vec.of(4, -5)));
    };
  }

  private Vec anyVelocity(double limit) {
    return Vec.of(between(-limit, limit), between(-limit, limit));
  }

  private double between(double low, double high) {
    return low + (high - low) * dice.nextDouble();
  }

  /** Four walls around the area from the origin to this size. */
  private void room(double width, double height) {
    fixed(Collider.box(width + 40, 20), width / 2, height + 10);
    fixed(Collider.box(width + 40, 20), width / 2, -10);
    fixed(Collider.box(20, height), -10, height / 2);
    fixed(Collider.box(20, height), width + 10, height / 2);
  }

  private Actor active(Collider collider, double x, double y) {
    return add(body(BodyType.ACTIVE, collider, x, y));
  }

  private Actor fixed(Collider collider, double x, double y) {
    return add(body(BodyType.FIXED, collider, x, y));
  }

  /** One body in four has no listener, since physics skips work for such bodies. */
  private Actor body(BodyType type, Collider collider, double x, double y) {
    Actor actor = new Actor(Vec.of(x, y), collider);
    actor.body().setType(type);
    recording.watch(actor);
    if (dice.nextInt(4) > 0) {
      recording.listenTo(actor);
    }
    return actor;
  }
}
