package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of joint against the closed form of a mechanics textbook. Bodies weigh 10. */
class JointMotionTest {
  private static final double G = Stage.GRAVITY;

  private final Stage stage = new Stage(Solver.REALISTIC);
  private final Joints joints = stage.physics.joints();
  private final Body hook = stage.fixed(Collider.NONE, 0, 0).body;

  /** The mean time between the moments at which a value rises through zero. */
  private double period(double seconds, DoubleSupplier value) {
    List<Double> crossings = new ArrayList<>();
    for (int step = 0; step * stage.dt < seconds; step++) {
      double before = value.getAsDouble();
      stage.step();
      double after = value.getAsDouble();
      if (before < 0 && after >= 0) {
        crossings.add((step + before / (before - after)) * stage.dt);
      }
    }
    assertThat(crossings).hasSizeGreaterThan(2);
    return (crossings.get(crossings.size() - 1) - crossings.get(0)) / (crossings.size() - 1);
  }

  private void withoutGravity() {
    stage.physics.setGravity(Vec.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"rod, 50, 60", "rod, 400, 60", "rope, 100, 60", "rope, 100, 30", "rod, 100, 144"})
  void aSimplePendulumHasThePeriodOfItsLength(String kind, double length, double stepsPerSecond) {
    stage.dt = 1 / stepsPerSecond;
    double swing = 0.3;
    Thing bob =
        stage.active(Collider.circle(4), length * Math.sin(swing), length * Math.cos(swing));
    if (kind.equals("rod")) {
      joints.distance(hook, bob.body);
    } else {
      joints.rope(hook, bob.body);
    }

    double expected = 2 * Math.PI * Math.sqrt(length / G) * (1 + swing * swing / 16);
    assertThat(period(20, bob::x)).isCloseTo(expected, withinPercentage(0.1));
  }

  @Test
  void aHingedBarHasThePeriodOfAPhysicalPendulum() {
    double swing = 0.2;
    Thing bar = stage.active(Collider.box(10, 120), -60 * Math.sin(swing), 60 * Math.cos(swing));
    bar.transform().setRotation(swing);
    RevoluteJoint hinge = joints.revolute(hook, bar.body, Vec.ZERO);

    double inertiaPerMass = (10 * 10 + 120 * 120) / 12.0 + 60 * 60;
    double expected = 2 * Math.PI * Math.sqrt(inertiaPerMass / (G * 60)) * (1 + swing * swing / 16);
    assertThat(period(20, () -> hinge.angle() + swing)).isCloseTo(expected, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rod", "rope", "hinge"})
  void aBodyThatIsWhirledRoundKeepsItsSpeedAndPullsWithTheCentripetalForce(String kind) {
    withoutGravity();
    Thing stone = stage.active(Collider.circle(4), 50, 0);
    stone.body.setVelocityY(300);
    stone.body.setAngularVelocity(6);
    Joint joint =
        switch (kind) {
          case "rod" -> joints.distance(hook, stone.body);
          case "rope" -> joints.rope(hook, stone.body);
          default -> joints.revolute(hook, stone.body, Vec.ZERO);
        };

    stage.run(10);

    assertThat(stone.body.velocity().length()).isCloseTo(300, withinPercentage(1));
    assertThat(joint.force().length()).isCloseTo(10 * 300 * 300 / 50.0, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 10", "2, 10", "2, 5000", "5, 1"})
  void aSpringSwingsAtItsFrequencyWhateverTheMass(double hertz, double mass) {
    withoutGravity();
    Thing weight = stage.active(Collider.circle(4), 120, 0);
    weight.body.setMass(mass);
    DistanceJoint spring = joints.distance(hook, weight.body);
    spring.setLength(100);
    spring.setSpring(hertz, 0);

    assertThat(1 / period(6 / hertz, () -> weight.x() - 100))
        .isCloseTo(hertz, withinPercentage(0.5));
  }

  @Test
  void aDampedSpringDecaysExponentially() {
    withoutGravity();
    Thing weight = stage.active(Collider.circle(4), 120, 0);
    DistanceJoint spring = joints.distance(hook, weight.body);
    spring.setLength(100);
    spring.setSpring(1 / Math.sqrt(1 - 0.2 * 0.2), 0.2);

    stage.run(1);

    double decrement = 2 * Math.PI * 0.2 / Math.sqrt(1 - 0.2 * 0.2);
    assertThat(weight.x() - 100).isCloseTo(20 * Math.exp(-decrement), withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance", "pointer"})
  void anUndampedSpringKeepsItsAmplitude(String kind) {
    withoutGravity();
    Thing weight = stage.active(Collider.circle(4), 120, 0);
    if (kind.equals("distance")) {
      DistanceJoint spring = joints.distance(hook, weight.body);
      spring.setLength(100);
      spring.setSpring(2, 0);
    } else {
      PointerJoint spring = joints.pointer(weight.body, Vec.of(120, 0));
      spring.setTarget(Vec.of(100, 0));
      spring.setSpring(2, 0);
    }

    stage.run(5);

    assertThat(weight.x() - 100).isCloseTo(20, withinPercentage(1));
  }

  @Test
  void aSpringSagsByGravityOverOmegaSquaredUntilItIsMadeRigid() {
    Thing weight = stage.active(Collider.circle(4), 0, 100);
    DistanceJoint spring = joints.distance(hook, weight.body);
    spring.setSpring(1, 1);
    stage.physics.setSleepingAllowed(false);

    stage.run(4);
    assertThat(weight.y() - 100).isCloseTo(G / (4 * Math.PI * Math.PI), within(0.01));
    assertThat(spring.force().y()).isCloseTo(-10 * G, withinPercentage(0.1));

    spring.clearSpring();
    stage.run(1);
    assertThat(weight.y()).isCloseTo(100, within(0.01));
  }

  @Test
  void aSlackRopeLetsABodyFallFreelyUntilItIsTaut() {
    Thing weight = stage.active(Collider.circle(4), 0, -50);
    RopeJoint rope = joints.rope(hook, weight.body);
    rope.setLength(200);

    stage.run(0.5);
    assertThat(weight.y()).isCloseTo(-50 + G / 8, within(0.25));
    assertThat(rope.force().length()).isZero();

    stage.run(2, () -> assertThat(weight.y()).isLessThan(200.1));
    assertThat(weight.y()).isCloseTo(200, within(0.01));
  }

  @Test
  void aMotorSpinsADiscUpByItsTorqueAndThenHoldsItsSpeed() {
    Thing disc = stage.active(Collider.circle(10), 0, 0);
    RevoluteJoint axle = joints.revolute(hook, disc.body, Vec.ZERO);
    axle.setMotor(6, 2000);

    stage.run(1);
    assertThat(disc.body.angularVelocity()).isCloseTo(2000 / (10 * 100 / 2.0), within(1e-6));
    assertThat(axle.torque()).isCloseTo(2000, within(1e-6));

    stage.run(2);
    assertThat(disc.body.angularVelocity()).isCloseTo(6, within(1e-6));
    assertThat(axle.angle()).isCloseTo(4.5 + 9, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1.05, true", "0.95, false"})
  void aBrakeHoldsAnArmLevelOnlyIfItExceedsTheMomentOfItsWeight(double factor, boolean holds) {
    Thing arm = stage.active(Collider.box(100, 10), 50, 0);
    RevoluteJoint shoulder = joints.revolute(hook, arm.body, Vec.ZERO);
    shoulder.setMotor(0, factor * 10 * G * 50);

    stage.run(1);

    assertThat(shoulder.angle() < 0.02).as("angle %s", shoulder.angle()).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({"50, 0.5", "-50, -0.25"})
  void anArmFallsToItsLimitWhichCarriesTheMoment(double x, double limit) {
    Thing arm = stage.active(Collider.box(100, 10), x, 0);
    RevoluteJoint shoulder = joints.revolute(hook, arm.body, Vec.ZERO);
    shoulder.setLimits(-0.25, 0.5);

    stage.run(2, () -> assertThat(shoulder.angle()).isBetween(-0.27, 0.52));

    assertThat(shoulder.angle()).isCloseTo(limit, within(0.002));
    assertThat(shoulder.torque()).isCloseTo(-10 * G * x * Math.cos(limit), withinPercentage(1));

    shoulder.clearLimits();
    stage.run(0.4);
    assertThat(Math.abs(shoulder.angle())).isGreaterThan(1);
  }

  @Test
  void aSliderRunsDownItsAxisAsOnAnIcySlopeAndStopsAtItsLimit() {
    Thing cart = stage.active(Collider.box(20, 10).translated(Vec.of(15, 5)), 30, 40);
    PrismaticJoint rail = joints.prismatic(hook, cart.body, Vec.of(4, 3));
    rail.setLimits(-10, 300);

    stage.run(1);
    assertThat(rail.translation()).isCloseTo(0.6 * G / 2, withinPercentage(0.2));

    stage.run(1);
    assertThat(cart.transform().position().distanceTo(Vec.of(270, 220))).isLessThan(0.05);
    assertThat(cart.transform().rotation()).isCloseTo(0, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"20000, 40", "6000, -200"})
  void aLiftRisesAtItsSpeedIfItsMotorCanCarryIt(double force, double speedAfterASecond) {
    Thing cabin = stage.active(Collider.box(20, 10), 0, 0);
    joints.prismatic(hook, cabin.body, Vec.UP).setMotor(40, force);

    stage.run(1);

    assertThat(-cabin.body.velocity().y()).isCloseTo(speedAfterASecond, within(1e-6));
  }

  @Test
  void weldedBodiesMoveAsOneAndConserveBothMomenta() {
    withoutGravity();
    Thing left = stage.active(Collider.box(20, 20), -20, 0);
    Thing right = stage.active(Collider.box(20, 20), 20, 0);
    joints.weld(left.body, right.body);
    right.body.applyImpulse(Vec.of(0, 1000));

    stage.run(2);

    double inertia = 2 * 10 * (800 / 12.0 + 400);
    assertThat(left.body.angularVelocity()).isCloseTo(1000 * 20 / inertia, withinPercentage(0.5));
    assertThat(left.body.velocity().plus(right.body.velocity()).y()).isCloseTo(100, within(1e-6));
    assertThat(left.transform().rotation()).isCloseTo(right.transform().rotation(), within(1e-3));
    assertThat(Math.hypot(left.x() - right.x(), left.y() - right.y())).isCloseTo(40, within(0.01));
  }

  @Test
  void aWeldedBeamCarriesItsWeightAndItsMoment() {
    Thing beam = stage.active(Collider.box(100, 10), 50, 0);
    WeldJoint weld = joints.weld(hook, beam.body, Vec.ZERO);

    stage.run(1);

    assertThat(beam.y()).isCloseTo(0, within(0.02));
    assertThat(weld.force().distanceTo(Vec.of(0, -10 * G))).isLessThan(1);
    assertThat(weld.torque()).isCloseTo(-10 * G * 50, withinPercentage(0.1));
  }

  @Test
  void aCarSettlesOnItsSpringsAndDrivesAtTheSpeedOfItsRims() {
    stage.floor(0);
    Thing chassis = stage.active(Collider.box(60, 10), 0, -20);
    chassis.body.setMass(40);
    List<WheelJoint> axles = new ArrayList<>();
    for (double x : new double[] {-25, 25}) {
      axles.add(joints.wheel(chassis.body, stage.active(Collider.circle(8), x, -8).body));
    }

    stage.run(3);
    double effectiveMass = 1 / (1 / 10.0 + 1 / 40.0 + 25 * 25 / (40 * 3700 / 12.0));
    double sag = 20 * G / (effectiveMass * Math.pow(2 * Math.PI * 5, 2));
    assertThat(axles.get(0).translation()).isCloseTo(-sag, withinPercentage(2));

    axles.forEach(axle -> axle.setMotor(15, 50_000));
    axles.forEach(axle -> axle.setLimits(-1, 1));
    stage.run(3);
    assertThat(chassis.body.velocity().x()).isCloseTo(15 * 8, withinPercentage(1));
    assertThat(axles.get(0).translation()).isCloseTo(-1, within(0.02));
  }

  @Test
  void aPointerBringsItsPointToTheTargetAndHoldsItThere() {
    Thing crate = stage.active(Collider.box(20, 20), 0, 0);
    crate.body.setDrag(3);
    PointerJoint grip = joints.pointer(crate.body, Vec.of(10, 10));
    grip.setTarget(Vec.of(200, -100));

    stage.run(8);

    double sag = G / Math.pow(2 * Math.PI * 5, 2);
    assertThat(grip.anchorB().distanceTo(Vec.of(200, -100 + sag))).isLessThan(0.2);
    assertThat(grip.anchorA()).isEqualTo(Vec.of(200, -100));
    assertThat(crate.y() - grip.anchorB().y()).isCloseTo(10 * Math.sqrt(2), within(0.1));
  }

  @Test
  void aPointerPullsNoHarderThanItsMaximumAndNotThroughAWall() {
    withoutGravity();
    stage.fixed(Collider.box(2, 400), 200, 0);
    Thing crate = stage.active(Collider.box(20, 20), 0, 0);
    PointerJoint grip = joints.pointer(crate.body, Vec.ZERO);
    grip.setMaxForce(1000);
    grip.setTarget(Vec.of(5000, 0));

    stage.run(1);
    assertThat(crate.body.velocity().x()).isCloseTo(100, within(1e-6));

    grip.setMaxForce(200_000);
    stage.run(2);
    assertThat(crate.x()).isCloseTo(189, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"10, 0.25", "100, 0.5", "1000, 2"})
  void aBridgeOfFiftyLinksHoldsAHeavyLoad(double timesALink, double widestGap) {
    // The links lie in a V, so that statics gives the pull on the ends.
    double slope = Math.asin(0.28);
    Vec pivot = Vec.ZERO;
    Body previous = hook;
    List<Joint> hinges = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      double angle = i < 25 ? slope : -slope;
      Vec half = Vec.ofAngle(angle).times(8);
      Thing link = stage.active(Collider.box(16, 4), pivot.x() + half.x(), pivot.y() + half.y());
      link.transform().setRotation(angle);
      link.body.setDrag(1);
      hinges.add(joints.revolute(previous, link.body, pivot));
      previous = link.body;
      pivot = pivot.plus(half.times(2));
    }
    hinges.add(joints.revolute(previous, hook, pivot));
    Thing load = stage.active(Collider.circle(24), pivot.x() / 2, 40);
    load.body.setMass(10 * timesALink);
    load.body.setDrag(1);

    stage.run(20, () -> assertThat(gap(hinges)).isLessThan(widestGap));

    assertThat(load.y()).isBetween(60.0, 112.0);
    assertThat(load.body.isAsleep()).isTrue();
    double carried = hinges.get(50).force().y() - hinges.get(0).force().y();
    assertThat(carried).isCloseTo((500 + 10 * timesALink) * G, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 1000})
  void aWreckingBallSwingsOnAChainWithoutStretchingIt(double timesALink) {
    Body previous = hook;
    List<Joint> hinges = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Thing link = stage.active(Collider.capsule(12, 3), 10 * i + 5, 0);
      hinges.add(joints.revolute(previous, link.body, Vec.of(10 * i, 0)));
      previous = link.body;
    }
    Thing ball = stage.active(Collider.circle(12), 214, 0);
    ball.body.setMass(10 * timesALink);
    hinges.add(joints.revolute(previous, ball.body, Vec.of(200, 0)));

    stage.run(10, () -> assertThat(gap(hinges)).isLessThan(1));

    assertThat(ball.y()).isGreaterThan(-1);
  }

  private static double gap(List<Joint> hinges) {
    return hinges.stream()
        .mapToDouble(hinge -> hinge.anchorA().distanceTo(hinge.anchorB()))
        .max()
        .orElseThrow();
  }
}
