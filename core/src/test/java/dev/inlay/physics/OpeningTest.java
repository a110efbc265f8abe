package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doorways that a body fits, and corners that nothing fits through. */
class OpeningTest {
  @ParameterizedTest
  @ValueSource(doubles = {16, 15.5, 14})
  void aBodyPressedAlongAWallEntersADoorwayThatItFits(double width) {
    for (double speed : new double[] {40, 130, 333, 900}) {
      for (int quarterTurns = 0; quarterTurns < 4; quarterTurns++) {
        Stage stage = Stage.weightless(Solver.ARCADE);
        double angle = quarterTurns * Math.PI / 2;
        stage.tiles("##### ########").transform().setRotation(angle);
        Vec start = Vec.of(21.3, -width / 2).rotated(angle);
        Thing walker = stage.active(Collider.box(width, width), start.x(), start.y());
        Vec velocity = Vec.of(speed, speed).rotated(angle);
        walker.body.setVelocity(velocity);

        stage.run(120 / speed, () -> walker.body.setVelocity(velocity));

        assertThat(Vec.of(walker.x(), walker.y()).rotated(-angle).y())
            .as("%s px/s after %s quarter turns", speed, quarterTurns)
            .isGreaterThan(24);
      }
    }
  }

  @Test
  void aRoundOrBevelledBodyEntersADoorwayAtAnySpeed() {
    List<Collider> shapes = new ArrayList<>(List.of(Collider.circle(8), Collider.capsule(16, 24)));
    Arrays.stream(Figure.values()).forEach(figure -> shapes.add(figure.collider));
    for (Collider shape : shapes) {
      for (double speed : new double[] {40, 130, 333, 900}) {
        for (int start = 0; start < 15; start++) {
          Stage stage = Stage.weightless(Solver.ARCADE);
          stage.tiles("##### ########");
          Thing walker = stage.active(shape, 21 + 1.03 * start, -13);

          stage.run(170 / speed, () -> walker.body.setVelocity(speed, speed));

          assertThat(walker.y()).as("%s at %s px/s from %s", shape, speed, start).isGreaterThan(24);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBodyKeepsItsPaceAroundTheEndOfAWall(Figure figure) {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.tiles("###");
    Thing walker = stage.active(figure.collider, 20, -figure.height / 2);
    walker.body.setVelocity(120, 60);

    stage.run(1, () -> walker.body.setVelocity(120, 60));

    // A round corner adds a little, and the step in which the body clears the wall may end early.
    assertThat(walker.x()).isCloseTo(140, within(2.0));
    assertThat(walker.y()).isGreaterThan(20);
  }

  @Test
  void aBodySlidesPastADoorwayThatIsTooNarrow() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.tiles("##### ########");
    Thing walker = stage.active(Collider.box(16.1, 16), 20, -8);
    walker.body.setVelocity(130, 130);

    stage.run(1, () -> walker.body.setVelocity(130, 130));

    assertThat(walker.x()).isCloseTo(150, within(1e-6));
    assertThat(walker.y()).isEqualTo(-8);
  }

  @Test
  void aFallingBodyPressedAgainstAWallEntersATunnelOfItsOwnHeight() {
    for (int height = 0; height < 10; height++) {
      Stage stage = new Stage(Solver.ARCADE);
      stage.tiles("####", "####", "####", "####", "", "####", "####");
      Thing faller = stage.active(Collider.box(12, 16), -6, 3.7 * height);
      faller.body.setVelocityX(60);

      stage.run(0.8, () -> faller.body.setVelocityX(60));

      assertThat(faller.y()).as("from height %s", height).isEqualTo(72);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "-1, -1", "2, 1", "-1, -3", "1, 0", "0, 1", "-1, 0", "0, -1"})
  void aRayStopsWhereTwoTilesMeetCornerToCorner(double x, double y) {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.tiles("", "  #", " #");
    Vec corner = Vec.of(32, 32);
    Vec way = Vec.of(x, y).normalized();

    RayHit hit =
        stage.physics.raycast(corner.minus(way.times(30)), corner.plus(way.times(30))).get();

    assertThat(hit.point().distanceTo(corner)).isLessThan(1e-6);
    assertThat(hit.normal().dot(way)).isNegative();
  }

  @Test
  void aRayStopsWhereTwoBodiesMeetCornerToCornerButGrazesEitherAlone() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.fixed(Collider.box(16, 16), 8, -8);
    assertThat(stage.physics.raycast(Vec.of(-9, -9), Vec.of(9, 9))).isEmpty();

    stage.fixed(Collider.box(16, 16), -8, 8);
    assertThat(stage.physics.raycast(Vec.of(-9, -9), Vec.of(9, 9))).isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void aBodyNeitherCrossesADiagonalWallNorSticksInItsCorners(Solver solver) {
    for (Collider shape : List.of(Collider.box(8, 8), Collider.circle(4), Collider.box(1, 1))) {
      for (Vec away : List.of(Vec.of(-90, 30), Vec.of(30, -90), Vec.of(-90, 0), Vec.of(0, -90))) {
        Stage stage = Stage.weightless(solver);
        stage.tiles("   #", "  #", " #", "#");
        Thing walker = stage.runner(shape, 24, 24);
        stage.run(0.5, () -> walker.body.setVelocity(400, 400));
        double half = walker.body.bounds().width() / 2;
        assertThat(walker.x()).isCloseTo(32 - half, within(0.5));
        assertThat(walker.y()).isCloseTo(32 - half, within(0.5));

        walker.body.setVelocity(away);
        stage.run(0.1, () -> walker.body.setVelocity(away));

        assertThat(Math.min(walker.x(), walker.y())).isCloseTo(32 - half - 9, within(0.5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBodySlidesAlongAWallThatOtherTilesTouchByTheirCorners(Solver solver) {
    for (double start = 0; start < 2; start += 0.25) {
      Stage stage = Stage.weightless(solver);
      stage.tiles("# # # # # # #", " # # # # # # ");
      Thing walker = stage.runner(Collider.box(20, 12), 10 + start, -6);
      walker.body.setVelocity(120, 60);

      stage.run(1, () -> walker.body.setVelocity(120, 60));

      assertThat(walker.x()).as("from %s", start).isCloseTo(130 + start, within(0.5));
    }
  }
}
