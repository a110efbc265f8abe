package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SeamTest {
  /** Each shape is 12 wide and 24 tall. */
  static Stream<Arguments> solversAndShapes() {
    return Stream.of(Solver.values())
        .flatMap(
            solver ->
                Stream.of(
                    Arguments.of(solver, Named.of("box", Collider.box(12, 24))),
                    Arguments.of(solver, Named.of("capsule", Collider.capsule(12, 24)))));
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void aBodyRunsAThousandTilesWithoutLosingSpeed(Solver solver, Collider shape) {
    // 120 and 480 land it exactly on seams; the others never do.
    for (double speed : new double[] {120, 173.3, 480, 1999}) {
      Stage stage = new Stage(solver);
      stage.tiles("", "", "#".repeat(1000), "#".repeat(1000));
      Thing runner = stage.runner(shape, 10, 20);
      List<String> log = runner.log();
      runner.body.setVelocityX(speed);

      double seconds = Math.floor(15_950 / speed * 60) / 60;
      stage.run(seconds, () -> assertThat(runner.y()).isCloseTo(20, within(0.05)));

      assertThat(runner.x()).isCloseTo(10 + speed * seconds, within(0.01));
      assertThat(log).containsExactly("start BOTTOM");
      stage.run(1);
      assertThat(log).containsExactly("start BOTTOM", "end BOTTOM");
    }
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void aBodyPressedToAWallSlidesDownAThousandTilesInFreeFall(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    stage.tiles(Collections.nCopies(1000, "  ##").toArray(String[]::new));
    Thing slider = stage.runner(shape, 26, 12);
    List<String> log = slider.log();
    slider.body.setVelocityX(100);

    stage.run(6, () -> slider.body.setVelocityX(100));

    assertThat(slider.body.velocity().y()).isCloseTo(6 * Stage.GRAVITY, within(0.01));
    assertThat(slider.y()).isCloseTo(12 + Stage.GRAVITY * 36 / 2, within(15.0));
    assertThat(slider.x()).isCloseTo(26, within(0.1));
    assertThat(slider.body.isBlocked(Side.RIGHT)).isTrue();
    assertThat(log).containsExactly("start RIGHT");
    stage.run(1);
    assertThat(log).containsExactly("start RIGHT", "end RIGHT");
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void aBodyThatLandsAnywhereNearASeamKeepsItsPace(Solver solver, Collider shape) {
    for (double start = 0; start < 16; start += 0.25) {
      Stage stage = new Stage(solver);
      stage.tiles("", "", "", "#".repeat(30), "#".repeat(30));
      Thing jumper = stage.runner(shape, 20 + start, 32);
      List<String> log = jumper.log();
      jumper.body.setVelocity(240, 240 - Stage.GRAVITY / 120);

      stage.run(0.5);

      assertThat(jumper.body.velocity().x()).as("from %s", start).isCloseTo(240, within(0.01));
      assertThat(log).as("from %s", start).allMatch(line -> line.endsWith("BOTTOM"));
    }
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void fixedBodiesSideBySideAndChainsHaveNoSeamsEither(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    for (int i = 0; i < 20; i++) {
      stage.fixed(Collider.box(16, 16), 8 + 16 * i, 40);
    }
    Vec[] links = IntStream.range(0, 40).mapToObj(i -> new Vec(10 * i, 0)).toArray(Vec[]::new);
    stage.fixed(Collider.chain(links), 320, 32);
    Thing runner = stage.runner(shape, 10, 20);
    runner.body.setVelocityX(100);

    stage.run(6.5, () -> assertThat(runner.y()).isCloseTo(20, within(0.05)));

    assertThat(runner.x()).isCloseTo(660, within(0.01));
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void tilesDrawnByEyeDoNotStopARunner(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    stage.tiles("", "", "##+#++".repeat(10));
    Thing runner = stage.runner(shape, 10, 20);

    stage.run(8, () -> runner.body.setVelocityX(100));

    assertThat(runner.x()).isGreaterThan(795);
    assertThat(runner.y()).isBetween(17.0, 20.1);
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void aHillOfTrianglesIsCrossedAtAnyPace(Solver solver, Collider shape) {
    for (double speed : new double[] {60, 77.7, 120}) {
      Stage stage = new Stage(solver);
      stage.tiles("", "", "      /##\\", "     /####\\", "    /######\\", "#".repeat(40));
      Thing runner = stage.runner(shape, 26, 68);

      stage.run(8, () -> runner.body.setVelocityX(runner.x() < 300 ? speed : 0));

      assertThat(runner.x()).as("at %s", speed).isGreaterThanOrEqualTo(300);
      assertThat(runner.y()).isCloseTo(68, within(0.05));
    }
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void theFloorAndAWallOfOneMapEachStartOnce(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    stage.tiles("     #", "     #", "######");
    Thing runner = stage.runner(shape, 10, 20);
    List<String> log = runner.log();

    stage.run(2, () -> runner.body.setVelocityX(100));

    assertThat(log).containsExactly("start BOTTOM", "start RIGHT");
    assertThat(runner.x()).isCloseTo(74, within(0.1));
  }

  @ParameterizedTest
  @MethodSource("solversAndShapes")
  void aBodySpawnedInTheFloorComesOutOnTop(Solver solver, Collider shape) {
    for (double x = 32; x < 48; x++) {
      Stage stage = new Stage(solver);
      stage.tiles("", "", "######", "######", "######");
      Thing sunk = stage.runner(shape, x, 30);

      stage.run(1);

      assertThat(sunk.x()).isCloseTo(x, within(0.01));
      assertThat(sunk.y()).as("at %s", x).isCloseTo(20, within(0.05));
    }
  }
}
