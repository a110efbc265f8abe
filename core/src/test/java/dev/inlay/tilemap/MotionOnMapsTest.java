package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Physics;
import dev.inlay.physics.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bodies in motion against real maps, in every orientation. */
class MotionOnMapsTest {
  private static final List<Collider> SHAPES =
      List.of(Collider.box(8, 12), Collider.capsule(8, 14), Collider.circle(4));
  private static final Tileset RUBBLE =
      Art.plain(16, 16)
          .tile(1, tile -> tile.collider(Polygon.of(Vec.of(0, 16), Vec.of(16, 0), Vec.of(16, 16))))
          .tile(2, tile -> tile.collider(new Circle(Vec.of(8, 8), 6)))
          .tile(
              3,
              tile ->
                  tile.collider(
                      Polygon.of(
                          Vec.of(0, 16),
                          Vec.of(0, 12.3),
                          Vec.of(9.1, 11),
                          Vec.of(16, 2),
                          Vec.of(16, 16))))
          .build();

  private static World world(Solver solver) {
    World world = new World();
    Physics.install(world).setSolver(solver);
    return world;
  }

  private static Entity addBody(World world, Collider shape, Vec position) {
    Entity entity = new Entity();
    entity.addComponent(new Body(BodyType.ACTIVE, shape));
    entity.transform().setPosition(position);
    return world.add(entity);
  }

  private static void step(World world) {
    WorldControl.of(world).beginStep();
    world.update(1 / 60.0);
  }

  @ParameterizedTest
  @EnumSource
  void aBodySlidesAlongAStraightWallOfAnyCellsWithoutSnagging(Solver solver) {
    for (Grid grid : Art.everyGrid()) {
      if (grid.orientation() == Grid.Orientation.HEXAGONAL) {
        continue;
      }
      // Cells that share an edge follow each other by one of a cell's own edges.
      List<Vec> corners = grid.outline(0, 0).points();
      for (int edge = 0; edge < 2; edge++) {
        for (Collider shape : SHAPES) {
          slideAlong(solver, grid, corners.get(edge + 1).minus(corners.get(edge)), shape);
        }
      }
    }
  }

  private static void slideAlong(Solver solver, Grid grid, Vec stride, Collider shape) {
    TileLayer.Builder wall = TileLayer.builder("wall").solid(true);
    for (int i = -5; i < 60; i++) {
      Cell cell = grid.cellAt(grid.center(0, 0).plus(stride.times(i)));
      wall.set(cell.x(), cell.y(), TILES.tile(0));
    }
    World world = world(solver);
    TileMap map = world.add(new TileMap(Art.level(grid, wall.build())));
    Vec along = stride.normalized();
    Vec out = along.rotated(-Math.PI / 2);
    Vec start = map.centerOf(0, 0).plus(out.times(24));
    Entity slider = addBody(world, shape, start);
    Body body = slider.component(Body.class);
    body.setFriction(0);
    body.setRotationLocked(true);
    map.component(Body.class).setBounce(0);
    body.setBounce(0);
    body.setVelocity(along.times(120));
    body.setAcceleration(out.times(-400));
    List<CollisionStart> starts = new ArrayList<>();
    slider.on(CollisionStart.class, starts::add);

    for (int i = 0; i < 180; i++) {
      step(world);
    }

    String which = grid + " along " + stride + " with " + shape;
    assertThat(body.velocity().dot(along)).as(which).isCloseTo(120, within(0.01));
    assertThat(slider.transform().position().minus(start).dot(along))
        .as(which)
        .isCloseTo(360, within(2.0));
    assertThat(starts).as(which).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aBodyThrownAboutACaveOfFlippedShapesNeverGetsIntoTheRock(Solver solver) {
    Random random = new Random(1);
    for (Grid grid : Art.everyGrid()) {
      for (Collider shape : SHAPES) {
        throwAbout(world(solver), grid, shape, random);
      }
    }
  }

  private static void throwAbout(World world, Grid grid, Collider shape, Random random) {
    TileMap map =
        world.add(new TileMap(Art.level(grid, TileLayer.builder("cave").solid(true).build())));
    List<Flip> flips = List.of(Flip.NONE, Flip.HORIZONTAL, Flip.VERTICAL, Flip.TURN_90);
    Vec middle = map.centerOf(0, 0);
    for (int x = -25; x <= 25; x++) {
      for (int y = -25; y <= 25; y++) {
        double distance = map.centerOf(x, y).distanceTo(middle);
        if (distance > 70) {
          map.tileLayer("cave").set(x, y, RUBBLE.tile(0), Flip.NONE);
        } else if (distance > 28 && random.nextInt(5) == 0) {
          map.tileLayer("cave")
              .set(x, y, RUBBLE.tile(random.nextInt(4)), flips.get(random.nextInt(4)));
        }
      }
    }
    Physics physics = world.service(Physics.class);
    physics.setGravity(Vec.of(0, random.nextBoolean() ? 800 : 0));
    Entity thing = addBody(world, shape, middle);
    Body body = thing.component(Body.class);
    Vec wish = Vec.ZERO;
    for (int i = 0; i < 300; i++) {
      if (random.nextInt(15) == 0) {
        wish = Vec.ofAngle(random.nextDouble(7)).times(random.nextInt(4) == 0 ? 3000 : 240);
        body.setVelocity(wish);
      }
      body.setVelocityX(Math.max(-120, Math.min(120, wish.x())) + body.velocity().x() / 2);
      step(world);

      Vec place = thing.transform().position();
      boolean clear =
          physics.solver() == Solver.ARCADE
              ? body.fits(shape)
              : physics.at(place).equals(List.of(thing));
      if (!clear || place.distanceTo(middle) > 85) {
        throw new AssertionError(
            shape + " is in the rock of " + grid + " at " + place + ", step " + i);
      }
    }
  }
}
