package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Circle;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.physics.internal.Outlines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueryTest {
  private static final CollisionGroup ENEMY = CollisionGroup.named("enemy");
  private static final Collider BOX = Collider.box(16, 16);

  private final Stage stage = Stage.weightless(Solver.ARCADE);
  private final Physics physics = stage.physics;

  @Test
  void aRayFindsTheNearestThingOfTheGroupsAskedFor() {
    Thing enemy = stage.active(Collider.circle(8), 300, 8);
    enemy.body.setGroup(ENEMY);
    Thing wall = stage.tiles("      ##");
    stage.active(BOX, 0, 8);
    stage.add(BodyType.PASSIVE, BOX.asSensor(), 40, 8);
    Vec from = new Vec(0, 8);
    Vec to = new Vec(1e9, 8);

    RayHit hit = physics.raycast(from, to).orElseThrow();

    assertThat(List.of(hit.entity(), hit.point(), hit.normal(), hit.distance()))
        .containsExactly(wall, new Vec(96, 8), Vec.LEFT, 96.0);
    assertThat(physics.raycast(from, to, ENEMY).map(RayHit::distance)).contains(292.0);
    assertThat(physics.raycast(from, to, body -> body.type() == BodyType.PASSIVE)).isEmpty();
    assertThat(physics.raycastAll(from, to))
        .extracting(RayHit::entity)
        .containsExactly(wall, enemy);
    assertThat(physics.raycast(from, new Vec(95, 8))).isEmpty();
  }

  @Test
  void aRayFromVeryFarAwayLooksOnlyAtTheCellsOnItsWay() {
    SketchedTerrain terrain =
        new SketchedTerrain(Collections.nCopies(500, "#".repeat(500)).toArray(String[]::new));
    stage.tiles(terrain);

    RayHit hit = physics.raycast(new Vec(8 - 1e9, -1e9), new Vec(8 + 1e9, 1e9)).orElseThrow();

    assertThat(hit.point().distanceTo(new Vec(8, 0))).isLessThan(1e-3);
    assertThat(terrain.cellsVisited).isLessThan(50);
  }

  @Test
  void aRayAlongASeamOrFromTheSurfaceFindsTheSurface() {
    stage.tiles("", "####", "####");

    assertThat(physics.raycast(new Vec(32, 0), new Vec(32, 99)).map(RayHit::normal))
        .contains(Vec.UP);
    assertThat(physics.raycast(new Vec(0, 0), new Vec(64, 32)).map(RayHit::normal))
        .contains(Vec.UP);
    assertThat(physics.raycast(new Vec(20, 16), new Vec(20, 17)).map(RayHit::distance))
        .contains(0.0);
    assertThat(physics.raycast(new Vec(20, 16), new Vec(20, 0))).isEmpty();
    assertThat(physics.raycast(new Vec(20, 20), new Vec(20, 0)).map(RayHit::distance))
        .contains(0.0);
    assertThat(physics.raycast(new Vec(2, 16), new Vec(60, 16))).as("along the top").isEmpty();
    assertThat(physics.raycast(new Vec(-20, 32), new Vec(60, 32)).map(RayHit::distance))
        .contains(20.0);
  }

  @Test
  void aRayHitsAOneWayPlatformOnlyFromAbove() {
    stage.tiles("", "--");

    assertThat(physics.raycast(new Vec(8, 0), new Vec(8, 50))).isPresent();
    assertThat(physics.raycast(new Vec(8, 50), new Vec(8, 0))).isEmpty();
  }

  @Test
  void pointsAndAreasGoByTheTrueShapes() {
    Thing ball = stage.active(Collider.circle(10), 0, 0);
    Thing slope = stage.tiles("/");
    stage.add(BodyType.PREVENT, BOX, 0, 0);
    stage.fixed(BOX, 0, 0).transform().setScreenSpace(true);
    ball.body.setGroup(ENEMY);

    assertThat(physics.at(new Vec(2, 2))).containsExactly(ball);
    assertThat(physics.at(new Vec(7.5, 7.5))).isEmpty();
    assertThat(physics.at(new Vec(12, 12))).containsExactly(slope);
    assertThat(physics.overlapping(new Circle(new Vec(8, 8), 3))).containsExactly(ball, slope);
    assertThat(physics.overlapping(new Circle(new Vec(8, 8), 3), ENEMY)).containsExactly(ball);
    assertThat(physics.overlapping(new Rect(16, 0, 5, 16))).as("only touching").isEmpty();
  }

  @Test
  void queriesSeeEveryChangeWithoutAStep() {
    Thing box = stage.active(BOX, 0, 0);
    SketchedTerrain terrain = new SketchedTerrain("    ");
    Thing map = stage.tiles(terrain);
    stage.step();

    box.transform().setPosition(500, 0);
    assertThat(physics.at(new Vec(500, 0))).containsExactly(box);
    box.body.setCollider(Collider.circle(100));
    assertThat(physics.at(new Vec(590, 0))).containsExactly(box);
    box.kill();
    assertThat(physics.at(new Vec(500, 0))).isEmpty();
    terrain.set(3, 0, '#');
    assertThat(physics.at(new Vec(50, 8))).containsExactly(map);
  }

  @Test
  void outlinesShowBodiesAndTilesInAnArea() {
    stage.tiles("-     #");
    stage.add(BodyType.PASSIVE, Collider.capsule(10, 30).asSensor(), 30, 0);
    List<String> seen = new ArrayList<>();

    stage
        .world
        .service(Outlines.class)
        .visit(
            new Rect(0, 0, 50, 50),
            (owner, points, sensor, oneWay) -> {
              Rect box = Rect.around(points);
              seen.add(
                  Math.round(box.width())
                      + "x"
                      + Math.round(box.height())
                      + " "
                      + sensor
                      + " "
                      + oneWay);
            });

    assertThat(seen).containsExactlyInAnyOrder("16x4 false true", "10x30 true false");
  }
}
