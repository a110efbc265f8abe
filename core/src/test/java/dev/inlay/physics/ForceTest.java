package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Forces, torque and the maximum speed, against Newton's laws. */
class ForceTest {
  @ParameterizedTest
  @EnumSource
  void forcesAddUpAndLastOneStep(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing ship = stage.active(Collider.circle(5), 0, 0);
    ship.body.setMass(4);

    for (int i = 0; i < 60; i++) {
      ship.body.applyForce(Vec.of(300, 0));
      ship.body.applyForce(Vec.of(100, -200));
      stage.step();
    }
    stage.run(1);

    assertThat(ship.body.velocity().distanceTo(Vec.of(100, -50))).isLessThan(1e-6);
    assertThat(ship.x()).isCloseTo(150, within(0.5));
  }

  @ParameterizedTest
  @EnumSource(names = {"PREVENT", "PASSIVE", "FIXED"})
  void aForceMovesABodyThatNoSolverMoves(BodyType type) {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing spark = stage.add(type, Collider.NONE, 0, 0);
    stage.step();

    spark.body.applyForce(Vec.of(6000, 0));
    stage.run(1);

    assertThat(spark.body.velocity().x()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aForceOffTheCentreAlsoTurnsABody(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing plank = stage.active(Collider.box(30, 40), 100, 0);
    plank.body.setMass(12);

    plank.body.applyForce(Vec.of(0, 7200), Vec.of(110, 0));
    plank.body.applyTorque(3000);
    stage.run(0.5);

    // The moment of inertia is m (w² + h²) / 12 = 2,500, and the torque 72,000 + 3,000.
    assertThat(plank.body.angularVelocity()).isCloseTo(30 / 60.0, within(1e-9));
    assertThat(plank.body.velocity().y()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aTorqueDoesNotTurnALockedBody(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing hero = stage.runner(Collider.box(30, 40), 0, 0);

    stage.run(0.5, () -> hero.body.applyTorque(1e6));

    assertThat(hero.transform().rotation()).isZero();
  }

  @Test
  void aForceWakesASleepingBody() {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.floor(0);
    Thing crate = stage.active(Collider.box(16, 16), 0, -8);
    stage.run(2);
    assertThat(crate.body.isAsleep()).isTrue();

    stage.run(1, () -> crate.body.applyForce(Vec.of(0, -2 * 10 * Stage.GRAVITY)));

    assertThat(crate.y()).isLessThan(-350);
  }

  @ParameterizedTest
  @EnumSource
  void aFallGetsNoFasterThanTheMaximumSpeed(Solver solver) {
    Stage stage = new Stage(solver);
    Thing stone = stage.active(Collider.circle(5), 0, 0);
    stone.body.setMaxSpeed(200);

    stage.run(1);

    // A quarter of a second at 800 px/s² covers 25 px, and the rest of the time 150 px.
    assertThat(stone.body.velocity().y()).isCloseTo(200, within(1e-9));
    assertThat(stone.y()).isCloseTo(175, within(0.5));
  }

  @ParameterizedTest
  @EnumSource(names = {"PREVENT", "PASSIVE", "ACTIVE"})
  void theMaximumSpeedShortensAVelocityAndKeepsItsDirection(BodyType type) {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing shot = stage.add(type, Collider.NONE, 0, 0);
    shot.body.setVelocity(300, -400);
    shot.body.setMaxSpeed(50);

    stage.run(1);

    assertThat(Vec.of(shot.x(), shot.y()).distanceTo(Vec.of(30, -40))).isLessThan(1e-9);
  }

  @Test
  void aForceThatIsNotFiniteAndANegativeMaximumSpeedAreRefused() {
    Body body = new Body();

    assertThatThrownBy(() -> body.applyTorque(Double.NaN))
        .hasMessage("The torque of a body must be finite, but is NaN.");
    assertThatThrownBy(() -> body.setMaxSpeed(-1))
        .hasMessageStartingWith("The maximum speed of a body must be at least 0, but is -1");
  }
}
