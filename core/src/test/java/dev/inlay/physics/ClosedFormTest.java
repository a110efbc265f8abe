package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.physics.internal.shape.Trigonometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClosedFormTest {
  private static final double G = Stage.GRAVITY;

  @ParameterizedTest
  @EnumSource
  void freeFallFollowsTheParabola(Solver solver) {
    Stage stage = new Stage(solver);
    Thing stone = stage.active(Collider.circle(4), 0, 0);
    stone.body.setVelocity(30, -200);

    stage.run(2);

    assertThat(stone.x()).isCloseTo(60, within(1e-9));
    assertThat(stone.y()).isCloseTo(-400 + G * 4 / 2, within(1e-9));
    assertThat(stone.body.velocity().y()).isCloseTo(-200 + 2 * G, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"10, 10, 1", "10, 30, 1", "50, 10, 1", "10, 20, 0.5", "10, 10, 0"})
  void aHeadOnCollisionGivesTheTextbookSpeeds(double first, double second, double bounce) {
    Stage stage = Stage.weightless(Solver.REALISTIC);
    Thing a = stage.active(Collider.circle(8), 0, 0);
    Thing b = stage.active(Collider.circle(8), 101, 0);
    a.body.setMass(first);
    b.body.setMass(second);
    a.body.setBounce(bounce);
    b.body.setBounce(0);
    a.body.setVelocityX(200);
    b.body.setVelocityX(-50);

    stage.run(1);

    double common = (first * 200 - second * 50) / (first + second);
    double parting = bounce * 250 / (first + second);
    assertThat(a.body.velocity().x()).isCloseTo(common - second * parting, within(0.01));
    assertThat(b.body.velocity().x()).isCloseTo(common + first * parting, within(0.01));
  }

  @Test
  void equalBallsPartAtARightAngleAfterAGlancingBlow() {
    Stage stage = Stage.weightless(Solver.REALISTIC);
    Thing cue = stage.active(Collider.circle(8), 0, 0);
    Thing ball = stage.active(Collider.circle(8), 100, 8);
    cue.body.setBounce(1);
    cue.body.setFriction(0);
    cue.body.setVelocityX(300);

    stage.run(1);

    assertThat(ball.body.velocity().angle()).isCloseTo(Math.PI / 6, within(0.01));
    assertThat(cue.body.velocity().angle()).isCloseTo(-Math.PI / 3, within(0.01));
    assertThat(ball.body.velocity().length()).isCloseTo(150 * Math.sqrt(3), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"1, 20", "0.5, 1"})
  void aBallBouncesToTheSquareOfItsBounceTimesItsHeight(double bounce, int bounces) {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.floor(8);
    Thing ball = stage.active(Collider.circle(8), 0, -200);
    ball.body.setBounce(bounce);
    int[] seen = {0};
    ball.on(CollisionStart.class, event -> seen[0]++);

    for (int i = 0; i < 3000 && (seen[0] < bounces || ball.body.velocity().y() < 0); i++) {
      stage.step();
    }

    assertThat(seen[0]).isEqualTo(bounces);
    assertThat(-ball.y()).isCloseTo(200 * bounce * bounce, withinPercentage(2));
  }

  private static Thing onIncline(Stage stage, Collider shape, double degrees, double friction) {
    double angle = Math.toRadians(degrees);
    stage.fixed(Collider.box(5000, 20), 0, 0).transform().setRotation(angle);
    Vec start = new Vec(0, -18).rotated(angle);
    Thing thing = stage.active(shape, start.x(), start.y());
    thing.transform().setRotation(angle);
    thing.body.setFriction(friction);
    return thing;
  }

  @ParameterizedTest
  @CsvSource({"30, 0", "30, 0.3", "30, 0.55", "30, 0.6", "15, 0.3", "40, 0.5"})
  void aBoxSlidesDownAnInclineOnlyIfItIsSteeperThanItsFriction(double degrees, double friction) {
    Stage stage = new Stage(Solver.REALISTIC);
    Thing box = onIncline(stage, Collider.box(24, 16), degrees, friction);
    Vec start = box.transform().position();

    stage.run(2);

    double angle = Math.toRadians(degrees);
    double acceleration = Math.max(0, G * (Math.sin(angle) - friction * Math.cos(angle)));
    assertThat(box.body.velocity().length()).isCloseTo(2 * acceleration, within(0.5));
    assertThat(box.transform().position().distanceTo(start))
        .isCloseTo(2 * acceleration, within(0.1 + acceleration / 100));
  }

  @Test
  void aDiscRollsDownAtTwoThirdsOfTheRateOfSliding() {
    Stage stage = new Stage(Solver.REALISTIC);
    Thing disc = onIncline(stage, Collider.circle(8), 30, 0.9);

    stage.run(1);

    assertThat(disc.body.velocity().length()).isCloseTo(G / 3, withinPercentage(0.5));
    assertThat(disc.body.angularVelocity()).isCloseTo(G / 3 / 8, withinPercentage(0.5));
  }

  @Test
  void anImpulseOffCentreTurnsABoxByItsMomentOfInertia() {
    Body body = new Stage(Solver.REALISTIC).active(Collider.box(30, 40), 100, 100).body;
    body.setMass(6);

    body.applyImpulse(new Vec(60, 0), new Vec(100, 80));

    assertThat(body.velocity()).isEqualTo(new Vec(10, 0));
    assertThat(body.angularVelocity()).isCloseTo(60 * 20 / (6 * 2500 / 12.0), within(1e-12));
  }

  @Test
  void aBodyTurnsAboutItsCentreOfMassAndNotItsOrigin() {
    Stage stage = Stage.weightless(Solver.REALISTIC);
    Thing thing = stage.active(Collider.circle(5).translated(new Vec(20, 0)), 0, 0);
    thing.body.setAngularVelocity(Math.PI);

    stage.run(1);

    assertThat(thing.transform().position().distanceTo(new Vec(40, 0))).isLessThan(1e-9);
  }

  @Test
  void aTiltedBoxFallsFlatUnlessItsRotationIsLocked() {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.floor(0);
    Thing free = stage.active(Collider.box(16, 16), 0, -30);
    Thing locked = stage.active(Collider.box(16, 16), 100, -30);
    free.transform().setRotation(0.4);
    locked.transform().setRotation(0.4);
    locked.body.setRotationLocked(true);

    stage.run(3);

    assertThat(Math.sin(2 * free.transform().rotation())).isCloseTo(0, within(0.01));
    assertThat(locked.transform().rotation()).isEqualTo(0.4);
  }

  @ParameterizedTest
  @EnumSource
  void aLockedAxisDoesNotGiveWay(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing paddle = stage.active(Collider.box(16, 40), 100, 0);
    paddle.body.setAxesLocked(true, false);
    paddle.body.setVelocity(50, 3);
    Thing ball = stage.active(Collider.circle(4), 0, 0);
    ball.body.setVelocityX(200);

    stage.run(1);

    assertThat(paddle.x()).isEqualTo(100);
    assertThat(paddle.y()).isGreaterThan(1);
    assertThat(ball.x()).isLessThan(90);
  }

  @ParameterizedTest
  @EnumSource
  void dragLeavesAnExponentialShareOfTheSpeed(BodyType type) {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing puck = stage.add(type, Collider.circle(4), 0, 0);
    puck.body.setVelocityX(100);
    puck.body.setDrag(2);

    stage.run(1);

    assertThat(puck.body.velocity().x()).isCloseTo(100 * Math.exp(-2), within(1e-9));
    assertThat(puck.x()).isCloseTo(50 * (1 - Math.exp(-2)), within(0.01));
  }

  @Test
  void theOwnSineAndCosineAgreeWithTheLibrary() {
    for (double angle = -50; angle < 50; angle += 0.0137) {
      assertThat(Trigonometry.sin(angle)).isCloseTo(StrictMath.sin(angle), within(2e-14));
      assertThat(Trigonometry.cos(angle)).isCloseTo(StrictMath.cos(angle), within(2e-14));
    }
  }
}
