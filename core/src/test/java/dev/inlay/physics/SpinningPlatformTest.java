package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the realistic solver, the surface of a spinning fixed body moves what it touches. */
class SpinningPlatformTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.05, -0.05})
  void aSpinningWheelCarriesACrateAtTheSpeedOfItsRim(double spin) {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.fixed(Collider.circle(1000), 0, 1000).body.setAngularVelocity(spin);
    Thing crate = stage.active(Collider.box(40, 8), 0, -4);

    stage.run(1);

    // v = spin * radius, and clockwise is to the right at the top.
    assertThat(crate.body.velocity().x()).isCloseTo(spin * 1004, within(1.0));
    assertThat(crate.x()).isCloseTo(spin * 1004, within(3.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aSpinningPaddleHitsABallWithTheSpeedOfThePointThatTouchesIt(double bounce) {
    Stage stage = Stage.weightless(Solver.REALISTIC);
    stage.fixed(Collider.box(240, 4), 0, 0).body.setAngularVelocity(-1);
    Thing ball = stage.active(Collider.circle(4), 100, -10);
    ball.body.setBounce(bounce);
    ball.body.setFriction(0);

    stage.run(0.1);

    // The paddle's mass is infinite, so the ball leaves at (1 + bounce) * spin * radius.
    Vec velocity = ball.body.velocity();
    assertThat(velocity.y()).isCloseTo(-100 * (1 + bounce), within(5.0));
  }
}
