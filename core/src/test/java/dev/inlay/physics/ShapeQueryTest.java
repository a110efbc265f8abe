package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Shape casts and nearest points, against geometry worked out by hand. */
class ShapeQueryTest {
  private final Stage stage = Stage.weightless(Solver.ARCADE);

  @Test
  void aCircleIsStoppedByACornerThatARayWouldMiss() {
    Thing wall = stage.fixed(Collider.box(20, 20), 110, 13);

    RayHit hit = cast(Collider.circle(5), Vec.ZERO, Vec.of(500, 0)).orElseThrow();

    // The corner is 3 px off the path, so the centre stops 4 px before it.
    assertThat(hit.entity()).isSameAs(wall);
    assertThat(hit.distance()).isCloseTo(96, within(1e-4));
    assertThat(hit.point().distanceTo(Vec.of(100, 3))).isLessThan(1e-4);
    assertThat(hit.normal().distanceTo(Vec.of(-0.8, -0.6))).isLessThan(1e-4);
    assertThat(cast(Collider.circle(2.9), Vec.ZERO, Vec.of(500, 0))).isEmpty();
    assertThat(cast(Collider.circle(5), Vec.ZERO, Vec.of(95, 0))).isEmpty();
  }

  @Test
  void aBoxThatRestsOnTilesIsCastAlongThemToTheWall() {
    stage.tiles("", "            #", "#############");

    RayHit hit = cast(Collider.box(12, 12), Vec.of(8, 26), Vec.of(900, 26)).orElseThrow();

    assertThat(hit.distance()).isCloseTo(192 - 6 - 8, within(1e-4));
    assertThat(hit.normal().distanceTo(Vec.of(-1, 0))).isLessThan(1e-9);
  }

  @Test
  void aBoxThatLandsOnASeamMeetsTheFloor() {
    stage.tiles("", "", "####");

    RayHit hit = cast(Collider.box(12, 12), Vec.of(10, 10), Vec.of(50, 50)).orElseThrow();

    assertThat(hit.normal().distanceTo(Vec.of(0, -1))).isLessThan(1e-9);
  }

  @Test
  void aCastPassesSensorsItsOwnBodyOtherGroupsAndOneWayPlatformsFromBelow() {
    CollisionGroup walls = CollisionGroup.named("walls");
    Collider shape = Collider.capsule(12, 24);
    stage.active(shape, 0, 0);
    stage.fixed(Collider.box(50, 4).asSensor(), 0, -40);
    Thing ledge = stage.fixed(Collider.box(50, 4).asOneWay(), 0, -60);
    Thing roof = stage.fixed(Collider.box(50, 4), 0, -120);
    Thing sky = stage.fixed(Collider.box(50, 4), 0, -200);
    sky.body.setGroup(walls);
    Vec far = Vec.of(0, -900);

    assertThat(cast(shape, Vec.ZERO, far).map(RayHit::entity)).containsSame(roof);
    assertThat(cast(shape, Vec.of(0, -90), Vec.ZERO).map(RayHit::entity)).containsSame(ledge);
    assertThat(stage.physics.shapeCast(shape, Vec.ZERO, far, walls).map(RayHit::entity))
        .containsSame(sky);
    assertThat(
            stage
                .physics
                .shapeCast(shape, Vec.ZERO, far, body -> body != roof.body)
                .map(RayHit::entity))
        .containsSame(sky);
  }

  @Test
  void aShapeOverlapsNothingUpToItsHitAndSomethingJustBeyond() {
    Random random = new Random(5);
    for (int i = 0; i < 60; i++) {
      Figure figure = Figure.values()[i % Figure.values().length];
      Vec place = Vec.ofAngle(random.nextDouble(7)).times(random.nextDouble(60, 200));
      stage.fixed(figure.collider, place.x(), place.y()).transform().setRotation(i % 3 * 0.7);
    }
    Thing probe = stage.add(BodyType.PREVENT, Collider.NONE, 0, 0);
    int hits = 0;
    for (int i = 0; i < 200; i++) {
      Collider shape = Figure.values()[i % Figure.values().length].collider;
      Vec way = Vec.ofAngle(random.nextDouble(7));
      Optional<RayHit> hit = cast(shape, Vec.ZERO, way.times(300));
      double free = hit.map(RayHit::distance).orElse(300.0);
      for (double along = free; along > 0; along -= 3) {
        probe.transform().setPosition(way.times(along));
        assertThat(probe.body.fits(shape)).as("cast %s at %s px", i, along).isTrue();
      }
      if (hit.isPresent()) {
        hits++;
        probe.transform().setPosition(way.times(free).minus(hit.get().normal()));
        assertThat(probe.body.fits(shape)).as("cast %s beyond its hit", i).isFalse();
      }
    }
    assertThat(hits).isGreaterThan(100);
  }

  @Test
  void theNearestPointsOfACircleAndABoxLieOnTheLineToTheCorner() {
    Thing ball = stage.active(Collider.circle(5), 40, 50);
    Thing crate = stage.fixed(Collider.box(20, 20), 0, 0);

    NearestPoints nearest = ball.body.nearestPoints(crate.body).orElseThrow();

    assertThat(nearest.point().distanceTo(Vec.of(37, 46))).isLessThan(1e-9);
    assertThat(nearest.otherPoint().distanceTo(Vec.of(10, 10))).isLessThan(1e-9);
    assertThat(nearest.distance()).isCloseTo(45, within(1e-9));
  }

  @Test
  void theNearestPointsFollowRotationAndScaleAndTheNearestPart() {
    Thing diamond = stage.fixed(Collider.box(10, 10), 0, 0);
    diamond.transform().setRotation(Math.PI / 4);
    diamond.transform().setScale(Vec.of(2, 2));
    Collider far = Collider.box(4, 4).translated(Vec.of(30, 0));
    Collider aura = Collider.circle(30).asSensor();
    Thing other = stage.active(Collider.composite(far, Collider.box(4, 40), aura), 52, 0);

    NearestPoints nearest = diamond.body.nearestPoints(other.body).orElseThrow();

    assertThat(nearest.point().distanceTo(Vec.of(10 * Math.sqrt(2), 0))).isLessThan(1e-9);
    assertThat(nearest.otherPoint().distanceTo(Vec.of(50, 0))).isLessThan(1e-9);
  }

  @Test
  void bodiesThatOverlapShareAPointAndABodyWithNoColliderHasNone() {
    Body one = stage.fixed(Collider.circle(10), 0, 0).body;
    Body other = stage.fixed(Collider.box(20, 20), 15, 3).body;

    NearestPoints nearest = one.nearestPoints(other).orElseThrow();

    assertThat(nearest.distance()).isZero();
    assertThat(one.contains(nearest.point()) && other.contains(nearest.point())).isTrue();
    assertThat(one.nearestPoints(new Body())).isEmpty();
  }

  private Optional<RayHit> cast(Collider shape, Vec from, Vec to) {
    return stage.physics.shapeCast(shape, from, to);
  }
}
