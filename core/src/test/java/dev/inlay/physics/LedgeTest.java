package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.physics.Stage.Thing;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Arcade bodies of every shape at ledges and slopes, at any speed and from any start. */
class LedgeTest {
  private static final double[] SPEEDS = {7, 33, 60, 100, 250, 800};

  @ParameterizedTest
  @EnumSource
  void aBodyWalksUpEveryLedgeUpToItsStepHeight(Figure figure) {
    for (double speed : SPEEDS) {
      for (double ledge : new double[] {0.5, 2, 4, 7, 8}) {
        for (int way = -1; way <= 1; way += 2) {
          Stage stage = new Stage(Solver.ARCADE);
          stage.floor(0);
          stage.fixed(Collider.box(400, ledge), way * 220, -ledge / 2);
          Thing walker = standing(stage, figure, 8);

          walk(stage, walker, way * speed, 80 / speed);

          String run = "%s px at %s px/s".formatted(ledge, way * speed);
          assertThat(way * walker.x()).as(run).isGreaterThan(70);
          assertThat(walker.body.bounds().bottom()).as(run).isCloseTo(-ledge, within(1e-3));
        }
      }
    }
  }

  /** A bevel is a slope of its own, which adds to the step height. */
  @ParameterizedTest
  @EnumSource(names = "BEVELLED", mode = EnumSource.Mode.EXCLUDE)
  void aLedgeAboveTheStepHeightStopsABody(Figure figure) {
    for (double speed : SPEEDS) {
      for (double step : new double[] {3, 8}) {
        Stage stage = new Stage(Solver.ARCADE);
        stage.floor(0);
        stage.fixed(Collider.box(400, step + 1), 220, -(step + 1) / 2);
        Thing walker = standing(stage, figure, step);

        walk(stage, walker, speed, 80 / speed);

        assertThat(walker.x()).as("step %s at %s px/s", step, speed).isLessThan(20);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBodyStaysOnTheGroundDownALedgeWithinItsStepHeight(Figure figure) {
    for (double speed : SPEEDS) {
      Stage stage = new Stage(Solver.ARCADE);
      stage.fixed(Collider.box(40, 40), 0, 20);
      stage.floor(6);
      Thing walker = standing(stage, figure, 6);
      walker.body.setVelocityX(speed);

      stage.run(
          60 / speed, () -> assertThat(walker.body.isOnGround()).as("%s px/s", speed).isTrue());

      assertThat(walker.body.bounds().bottom()).isCloseTo(6, within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDashFliesOverAShallowPit(Figure figure) {
    for (double start = 0; start < 14; start += 1.7) {
      Stage stage = new Stage(Solver.ARCADE);
      stage.fixed(Collider.box(100, 40), start, 20);
      stage.floor(10);
      Thing runner = standing(stage, figure, 1);
      runner.body.setVelocityX(900);

      stage.run(0.1);

      // Falling freely for all of the time would take it 4 px down.
      assertThat(runner.body.bounds().bottom()).as("from %s", start).isLessThan(4);
      assertThat(runner.body.isOnGround()).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHillOfTilesIsGroundAllTheWayWhereverAStepEnds(Figure figure) {
    for (int way = -1; way <= 1; way += 2) {
      for (int start = 0; start < 12; start++) {
        Stage stage = new Stage(Solver.ARCADE);
        stage.tiles("", "", "      /#\\", "     /###\\", "###############");
        Thing walker = stage.active(figure.collider, 120 - way * (90 + start / 2.0), 40);
        stage.run(0.5);
        List<String> log = walker.log();
        walker.body.setVelocityX(way * 90);

        stage.run(2, () -> assertThat(walker.body.isOnGround()).isTrue());

        assertThat(log).as("from %s, going %s", start, way).isEmpty();
        assertThat(walker.body.velocity().x()).isEqualTo(way * 90);
      }
    }
  }

  private static Thing standing(Stage stage, Figure figure, double stepHeight) {
    Thing walker = stage.active(figure.collider, 0, -figure.height / 2);
    walker.body.setStepHeight(stepHeight);
    stage.run(0.1);
    return walker;
  }

  private static void walk(Stage stage, Thing walker, double speed, double seconds) {
    walker.body.setVelocityX(speed);
    stage.run(seconds, () -> walker.body.setVelocityX(speed));
  }
}
