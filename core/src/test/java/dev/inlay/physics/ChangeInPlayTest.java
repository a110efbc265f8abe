package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.action.Actions;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Impulses, settings and actions that reach a body which is already being simulated. */
class ChangeInPlayTest {
  private static final Collider CRATE = Collider.box(12, 12);

  @ParameterizedTest
  @EnumSource
  void anImpulseAddsToBothAxesOfTheVelocityByItsShareOfTheMass(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.setMass(4);
    crate.body.setVelocity(10, 20);
    stage.step();

    crate.body.applyImpulse(Vec.of(40, -120));
    stage.step();

    assertThat(crate.body.velocity().distanceTo(Vec.of(20, -10))).isLessThan(1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void anImpulseAtAPointTurnsABodyAboutItsCentreWhereverThatIs(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing crate = stage.active(CRATE, 300, -200);
    stage.step();

    crate.body.applyImpulse(Vec.of(60, 120), Vec.of(304, -202));

    // r × J = 4 * 120 + 2 * 60, and the inertia is 10 * (12² + 12²) / 12.
    assertThat(crate.body.angularVelocity()).isCloseTo(600 / 240.0, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void dragSlowsABodyWithNoColliderThatWasAlreadyMoving(Solver solver) {
    Stage stage = new Stage(solver);
    Thing spark = stage.add(BodyType.PREVENT, Collider.NONE, 0, 0);
    spark.body.setVelocity(100, 0);
    stage.run(0.5);

    spark.body.setDrag(2);
    stage.run(1);

    assertThat(spark.body.velocity().x()).isCloseTo(100 * Math.exp(-2), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void loweringTheSteepestSlopeTakesTheGroundFromUnderABody(Solver solver) {
    Stage stage = new Stage(solver);
    stage.fixed(Collider.edge(Vec.of(-200, -100), Vec.of(200, 100)), 0, 0);
    Thing crate = stage.active(CRATE, 0, -10);
    crate.body.setRotationLocked(true);
    stage.run(0.3);
    assertThat(crate.body.isOnGround()).as("on a slope of 27°").isTrue();

    crate.body.setMaxSlope(Math.toRadians(20));
    stage.run(0.1);

    assertThat(crate.body.isOnGround()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aFloorStopsAnActionThatMovesABodyStraightDown(Solver solver) {
    Stage stage = Stage.weightless(solver);
    stage.fixed(Collider.box(100, 2), 0, 57);
    Thing crate = stage.runner(CRATE, 0, 0);
    stage.step();

    crate.addComponent(new Actions().moveBy(Vec.of(0, 200), 1500));
    stage.run(1);

    assertThat(crate.y()).isCloseTo(50, within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void anActionLeavesABodyTheVelocityThatItHad(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing crate = stage.runner(CRATE, 0, 0);
    crate.body.setVelocity(-20, 10);
    stage.step();

    crate.addComponent(new Actions().moveBy(Vec.of(30, -40), 50));
    stage.run(2);

    assertThat(crate.body.velocity().distanceTo(Vec.of(-20, 10))).isLessThan(1e-6);
  }
}
