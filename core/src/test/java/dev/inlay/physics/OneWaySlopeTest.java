package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A one-way surface holds from above if it slopes by up to 60°. */
class OneWaySlopeTest {
  static Stream<Arguments> slopes() {
    return Stream.of(Solver.values())
        .flatMap(
            solver ->
                Stream.of(0, 10, -30, 45, 59, -59, 61, -61, 75)
                    .map(degrees -> Arguments.of(solver, degrees)));
  }

  @ParameterizedTest
  @MethodSource("slopes")
  void aFallingBodyIsHeldUpToSixtyDegreesAndPassesThroughBeyond(Solver solver, int degrees) {
    Stage stage = new Stage(solver);
    Vec along = addRamp(stage, degrees);
    Thing ball = stage.runner(Collider.circle(5), 0, -40);

    stage.run(0.7);

    double heightAboveRamp = ball.x() * along.y() - ball.y() * along.x();
    if (Math.abs(degrees) <= 60) {
      assertThat(heightAboveRamp).isBetween(4.5, 5.5);
    } else {
      assertThat(heightAboveRamp).isLessThan(-20);
      assertThat(ball.x()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("slopes")
  void aRayFromAboveHitsUpToSixtyDegreesAndARayFromBelowNever(Solver solver, int degrees) {
    Stage stage = new Stage(solver);
    addRamp(stage, degrees);
    stage.step();

    assertThat(stage.physics.raycast(Vec.of(0, -50), Vec.of(0, 50)).isPresent())
        .isEqualTo(Math.abs(degrees) <= 60);
    assertThat(stage.physics.raycast(Vec.of(0, 50), Vec.of(0, -50))).isEmpty();
  }

  /** Adds a one-way ramp through the origin, and returns its direction. */
  private static Vec addRamp(Stage stage, int degrees) {
    Vec along = Vec.ofAngle(Math.toRadians(degrees));
    stage.fixed(Collider.edge(along.times(-500), along.times(500)).asOneWay(), 0, 0);
    return along;
  }
}
