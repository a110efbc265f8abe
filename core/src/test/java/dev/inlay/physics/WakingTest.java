package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sleep only saves work: a setting must have the same effect on a body that sleeps. */
class WakingTest {
  private static final Collider CRATE = Collider.box(16, 16);

  private final Stage stage = new Stage(Solver.REALISTIC);

  private void runUntilAsleep(Thing thing) {
    stage.run(1.5);
    assertThat(thing.body.isAsleep()).as("asleep before the change").isTrue();
  }

  static Stream<Named<Consumer<Body>>> disturbances() {
    return Stream.of(
        Named.of("wake", Body::wake),
        Named.of("forbid sleep", body -> body.setSleepingAllowed(false)),
        Named.of("kick", body -> body.applyImpulse(Vec.of(10, 0))),
        Named.of("twist", body -> body.applyAngularImpulse(10)),
        Named.of("reshape", body -> body.setCollider(Collider.circle(8))));
  }

  @ParameterizedTest
  @MethodSource("disturbances")
  void aBodyAsleepInTheAirFallsOnceItIsDisturbed(Consumer<Body> disturbance) {
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.sleep();
    runUntilAsleep(crate);

    disturbance.accept(crate.body);
    stage.run(0.5);

    assertThat(crate.y()).isCloseTo(Stage.GRAVITY * 0.5 * 0.5 / 2, within(1.0));
  }

  @Test
  void sleepStopsABodyAndItWakesWithoutItsOldVelocity() {
    stage.physics.setGravity(Vec.ZERO);
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.setVelocity(60, 30);
    crate.body.setAngularVelocity(1);
    stage.run(1);

    crate.body.sleep();
    stage.run(1);
    crate.body.wake();
    stage.run(0.2);

    assertThat(crate.transform().position().distanceTo(Vec.of(60, 30))).isLessThan(1e-6);
    assertThat(crate.transform().rotation()).isCloseTo(1, within(1e-6));
  }

  @Test
  void anAccelerationLiftsASleeperOffTheFloor() {
    stage.floor(8);
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.setAcceleration(Vec.of(0, 10));
    runUntilAsleep(crate);

    crate.body.setAcceleration(Vec.of(0, -Stage.GRAVITY - 200));
    stage.run(1);

    assertThat(crate.y()).isCloseTo(-100, within(2.0));
  }

  @Test
  void aSleeperDropsThroughAOneWayPlatform() {
    stage.fixed(Collider.box(64, 8).asOneWay(), 0, 12);
    Thing crate = stage.active(CRATE, 0, 0);
    runUntilAsleep(crate);

    assertThat(crate.body.dropThrough()).isTrue();
    stage.run(0.5);

    assertThat(crate.y()).isGreaterThan(80);
  }

  @Test
  void aSleeperFallsOnceItsVerticalAxisIsUnlocked() {
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.setAxesLocked(false, true);
    runUntilAsleep(crate);

    crate.body.setAxesLocked(false, false);
    stage.run(0.5);

    assertThat(crate.y()).isCloseTo(100, within(1.0));
  }

  @Test
  void aSleeperMovesOnceItsHorizontalAxisIsUnlocked() {
    stage.physics.setGravity(Vec.of(Stage.GRAVITY, 0));
    Thing crate = stage.active(CRATE, 0, 0);
    crate.body.setAxesLocked(true, false);
    runUntilAsleep(crate);

    crate.body.setAxesLocked(false, false);
    stage.run(0.5);

    assertThat(crate.x()).isCloseTo(100, within(1.0));
  }

  @Test
  void aSleeperOnItsCornerTipsOverOnceItsRotationIsUnlocked() {
    stage.floor(12);
    Thing crate = stage.active(CRATE, 0, 0);
    crate.transform().setRotation(0.4);
    crate.body.setRotationLocked(true);
    runUntilAsleep(crate);

    crate.body.setRotationLocked(false);
    stage.run(2);

    assertThat(crate.transform().rotation()).isCloseTo(0, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSleeperSlidesDownOnceItOrItsRampLosesItsFriction(boolean ofTheRamp) {
    Thing ramp = stage.fixed(Collider.box(2000, 10).translated(Vec.of(0, 13)), 0, 0);
    Thing crate = stage.active(CRATE, 0, 0);
    ramp.transform().setRotation(Math.PI / 6);
    crate.transform().setRotation(Math.PI / 6);
    runUntilAsleep(crate);

    (ofTheRamp ? ramp : crate).body.setFriction(0);
    stage.run(1);

    // Without friction, the distance after a second is g * sin(30°) / 2.
    assertThat(crate.transform().position().length()).isCloseTo(200, within(8.0));
  }

  @Test
  void aBalancedSeesawTipsWhenOneSleeperOnItGetsHeavier() {
    stage.fixed(Collider.box(8, 8), 0, 14);
    stage.active(Collider.box(120, 4), 0, 8);
    stage.active(CRATE, -50, -2);
    Thing crate = stage.active(CRATE, 50, -2);
    runUntilAsleep(crate);

    crate.body.setMass(100);
    stage.run(0.5);

    assertThat(crate.y()).isGreaterThan(20);
  }
}
