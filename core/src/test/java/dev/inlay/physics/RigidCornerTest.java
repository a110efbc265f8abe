package dev.inlay.physics;

import static dev.inlay.physics.Stage.GRAVITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rigid bodies that are free to turn, where tiles of 16 px meet at seams or only at corners. */
class RigidCornerTest {
  /** Each is 10 px tall. */
  static Stream<Named<Collider>> shapes() {
    return Stream.of(
        Named.of("box", Collider.box(10, 10)),
        Named.of("plank", Collider.box(40, 10)),
        Named.of("circle", Collider.circle(5)),
        Named.of("capsule", Collider.capsule(24, 10)),
        Named.of(
            "trapezium",
            Collider.polygon(Vec.of(-9, 5), Vec.of(-4, -5), Vec.of(4, -5), Vec.of(9, 5))));
  }

  private static String[] diagonal(char letter) {
    return IntStream.range(0, 40).mapToObj(i -> " ".repeat(i) + letter).toArray(String[]::new);
  }

  private static Thing icy(Stage stage, Collider shape, Vec position) {
    Thing thing = stage.active(shape, position.x(), position.y());
    thing.body.setFriction(0);
    thing.body.setBounce(0);
    return thing;
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodySlidesDownSlopesThatMeetOnlyAtTheirCornersAsDownOnePlane(Collider shape) {
    for (double start = 30; start < 46; start += 1.3) {
      Stage stage = new Stage(Solver.REALISTIC);
      stage.tiles(diagonal('\\'));
      Thing sledge =
          icy(stage, shape, Vec.of(start, start).plus(Vec.of(0, -5).rotated(Math.PI / 4)));
      sledge.transform().setRotation(Math.PI / 4);

      stage.run(1.5);

      assertThat(sledge.body.velocity().x())
          .as("from %s", start)
          .isCloseTo(1.5 * GRAVITY / 2, withinPercentage(0.5));
      assertThat(sledge.transform().rotation())
          .as("from %s", start)
          .isCloseTo(Math.PI / 4, within(0.01));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyThatIsThrownAtADiagonalWallStaysOnItsSideAndCanLeave(Collider shape) {
    for (double speed : new double[] {50, 400, 3000}) {
      for (double aside = -8; aside <= 8; aside++) {
        Stage stage = Stage.weightless(Solver.REALISTIC);
        stage.tiles(diagonal('#'));
        Thing thrown = stage.active(shape, 350 + aside, 290);
        thrown.transform().setRotation(aside / 4);

        stage.run(1, () -> thrown.body.setVelocity(-speed, speed));
        assertThat(thrown.x()).as("%s aside at %s", aside, speed).isGreaterThan(thrown.y());

        Vec pressed = thrown.transform().position();
        stage.run(0.5, () -> thrown.body.setVelocity(100, -100));
        assertThat(thrown.transform().position().distanceTo(pressed))
            .as("%s aside at %s", aside, speed)
            .isGreaterThan(60);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyPressedIntoADiagonalCornerSlidesOutAlongEitherTile(Collider shape) {
    for (boolean up : new boolean[] {false, true}) {
      Stage stage = Stage.weightless(Solver.REALISTIC);
      stage.tiles("#", "#", "#", "#", " ####");
      Thing runner = stage.runner(shape, 50, 30);
      stage.run(1, () -> runner.body.setVelocity(-100, 100));
      Vec corner = runner.transform().position();

      stage.run(0.3, () -> runner.body.setVelocity(up ? Vec.of(-100, -100) : Vec.of(100, 100)));

      Vec expected = corner.plus(up ? Vec.of(0, -30) : Vec.of(30, 0));
      assertThat(runner.transform().position().distanceTo(expected)).isLessThan(2.5);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aLoadedBodyKeepsItsSpeedOverSeamsUnderAnyGravity(Collider shape) {
    for (double gravity : new double[] {100, 800, 5000}) {
      for (double speed : new double[] {7, 120, 333, 1500}) {
        Stage stage = new Stage(Solver.REALISTIC);
        stage.physics.setGravity(Vec.of(0, gravity));
        stage.tiles("", "", "#".repeat(400)).body.setFriction(0);
        Thing sledge = icy(stage, shape, Vec.of(40, 27));
        Thing load = stage.runner(Collider.box(6, 6), 40, 19);
        load.body.setMass(200);
        load.body.setFriction(1);
        sledge.body.setFriction(1);
        sledge.body.setVelocityX(speed);
        load.body.setVelocityX(speed);

        stage.run(3);

        assertThat(sledge.x())
            .as("at %s under %s", speed, gravity)
            .isCloseTo(40 + 3 * speed, within(0.5 + 3 * speed / 1000));
        assertThat(load.y()).as("at %s under %s", speed, gravity).isCloseTo(19, within(0.5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aRoughBodyStopsOnTilesWhereItWouldOnOneFloor(Collider shape) {
    for (double speed = 100; speed < 600; speed += 67) {
      Stage stage = new Stage(Solver.REALISTIC);
      stage.tiles("", "", "#".repeat(200));
      stage.fixed(Collider.box(8000, 16), 0, 140);
      Thing onTiles = icy(stage, shape, Vec.of(40, 27));
      Thing onFloor = icy(stage, shape, Vec.of(40, 127));
      for (Thing thing : new Thing[] {onTiles, onFloor}) {
        thing.body.setFriction(0.4);
        thing.body.setVelocityX(speed);
      }

      stage.run(3);

      assertThat(onTiles.x() - 40)
          .as("at %s", speed)
          .isCloseTo(onFloor.x() - 40, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyCrossesAGapThatEndsAtADiagonalCornerWithoutCatching(Collider shape) {
    for (double start = 30; start < 34; start += 0.25) {
      // With no gravity, the body keeps to the line on which the corners lie.
      Stage stage = Stage.weightless(Solver.REALISTIC);
      stage.tiles("", "", "#### # # # # # # ####", "    # # # # # # #");
      Thing sledge = icy(stage, shape, Vec.of(start, 27));
      sledge.body.setVelocityX(200);

      stage.run(1.4);

      assertThat(sledge.x()).as("from %s", start).isCloseTo(start + 280, within(0.5));
    }
  }
}
