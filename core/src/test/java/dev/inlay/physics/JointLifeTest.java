package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.support.Garbage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How joints come, break and go, and how they meet the rest of physics. Bodies weigh 10. */
class JointLifeTest {
  private static final double WEIGHT = 10 * Stage.GRAVITY;

  private final Stage stage = new Stage(Solver.REALISTIC);
  private final Joints joints = stage.physics.joints();
  private final Thing hook = stage.fixed(Collider.NONE, 0, 0);
  private final Thing lamp = stage.active(Collider.box(10, 10), 0, 50);

  private Joint hang(String kind) {
    return switch (kind) {
      case "distance" -> joints.distance(hook.body, lamp.body);
      case "rope" -> joints.rope(hook.body, lamp.body);
      case "revolute" -> joints.revolute(hook.body, lamp.body, Vec.ZERO);
      case "prismatic" -> joints.prismatic(hook.body, lamp.body, Vec.RIGHT);
      case "weld" -> joints.weld(hook.body, lamp.body);
      case "wheel" -> joints.wheel(hook.body, lamp.body);
      default -> joints.pointer(lamp.body, Vec.of(0, 50));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance", "rope", "revolute", "prismatic", "weld", "wheel", "pointer"})
  void aJointSleepsUnderItsLoadAndBreaksOnceTheLoadIsTooMuch(String kind) {
    Joint joint = hang(kind);
    List<JointBroken> heard = new ArrayList<>();
    lamp.on(JointBroken.class, heard::add);
    hook.on(JointBroken.class, heard::add);
    stage.run(2);
    assertThat(lamp.body.isAsleep()).isTrue();
    joint.setBreakForce(1.02 * WEIGHT);
    stage.run(2);
    assertThat(joint.isAttached()).isTrue();

    joint.setBreakForce(0.98 * WEIGHT);
    stage.run(1);

    assertThat(heard).hasSize(kind.equals("pointer") ? 1 : 2).containsOnly(new JointBroken(joint));
    assertThat(joint.isAttached()).isFalse();
    assertThat(joints.all()).isEmpty();
    assertThat(lamp.y()).isGreaterThan(400);
  }

  @ParameterizedTest
  @CsvSource({"1.1, true", "0.9, false"})
  void aWeldBreaksUnderATorque(double factor, boolean holds) {
    Joint weld = joints.weld(hook.body, lamp.body, Vec.of(-30, 50));
    weld.setBreakTorque(factor * WEIGHT * 30);

    stage.run(1);

    assertThat(weld.isAttached()).isEqualTo(holds);
  }

  @Test
  void aHandlerOfABreakMayMakeAndRemoveJointsAndKillBodies() {
    Thing other = stage.active(Collider.circle(4), 100, 0);
    joints.rope(hook.body, other.body).setBreakForce(1);
    hang("rope").setBreakForce(1);
    lamp.on(
        JointBroken.class,
        broken -> {
          other.kill();
          joints.all().forEach(Joint::remove);
          joints.weld(hook.body, lamp.body);
        });

    stage.run(1);

    assertThat(joints.all()).singleElement().isInstanceOf(WeldJoint.class);
    assertThat(lamp.y()).isCloseTo(50, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"removed", "killed", "body taken", "moved to another scene"})
  void aSleeperFallsWhenItsJointOrItsSupportGoes(String how) {
    Joint rope = hang("rope");
    List<JointBroken> heard = new ArrayList<>();
    lamp.on(JointBroken.class, heard::add);
    stage.run(2);

    switch (how) {
      case "removed" -> rope.remove();
      case "killed" -> hook.kill();
      case "body taken" -> hook.removeComponentNow(Body.class);
      default -> new Stage(Solver.REALISTIC).world.add(hook);
    }
    assertThat(rope.isAttached()).isFalse();
    assertThat(joints.of(lamp.body)).isEmpty();
    stage.run(1);

    assertThat(lamp.y()).isCloseTo(450, within(0.1));
    assertThat(heard).isEmpty();
  }

  @Test
  void aPooledBodyComesBackWithoutItsJoints() {
    Joint rope = hang("rope");
    stage.step();
    lamp.kill();
    stage.world.settle();
    stage.world.add(lamp);

    stage.run(1);

    assertThat(rope.isAttached()).isFalse();
    assertThat(lamp.y()).isGreaterThan(400);
  }

  @Test
  void jointedBodiesWakeTogetherAndASharedSupportJoinsNoIslands() {
    Thing lower = stage.active(Collider.box(10, 10), 0, 100);
    Thing neighbour = stage.active(Collider.box(10, 10), 100, 50);
    hang("rope");
    joints.rope(lamp.body, lower.body);
    joints.rope(hook.body, Vec.of(100, 0), neighbour.body, Vec.of(100, 50));
    stage.run(2);
    assertThat(List.of(lamp, lower, neighbour)).allMatch(thing -> thing.body.isAsleep());

    lower.body.applyImpulse(Vec.of(100, 0));
    stage.step();

    assertThat(lamp.body.isAsleep()).isFalse();
    assertThat(neighbour.body.isAsleep()).isTrue();
  }

  @Test
  void aMotorWakesItsBodyAndKeepsItAwakeHoweverSlowItIs() {
    RevoluteJoint axle = joints.revolute(hook.body, lamp.body, Vec.of(0, 50));
    stage.run(2);

    axle.setMotor(0.01, 1000);
    stage.run(10);
    assertThat(axle.angle()).isCloseTo(0.1, within(1e-3));

    axle.setMotor(0, 1000);
    stage.run(1);
    assertThat(lamp.body.isAsleep()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"FIXED", "PASSIVE", "PREVENT"})
  void aSupportThatMovesAndTurnsTakesItsLoadAlong(BodyType type) {
    hook.body.setType(type);
    hang("weld");
    stage.run(2);

    hook.body.setVelocityX(30);
    hook.body.setAngularVelocity(Math.PI / 4);
    stage.run(2);

    assertThat(lamp.transform().position().distanceTo(Vec.of(10, 0))).isLessThan(0.05);
    assertThat(lamp.transform().rotation()).isCloseTo(Math.PI / 2, within(1e-3));
  }

  @Test
  void aTeleportedSupportBringsItsLoadWithoutFlingingIt() {
    hang("weld");
    stage.run(1);

    hook.transform().setPosition(1000, 0);
    stage.run(1, () -> assertThat(lamp.body.velocity().length()).isLessThan(1));

    assertThat(lamp.x()).isCloseTo(1000, within(0.01));
  }

  @Test
  void aBodyMayChangeItsTypeAndColliderWhileJointed() {
    hang("distance");
    stage.run(1);
    lamp.body.setType(BodyType.FIXED);
    stage.run(1);
    hook.body.setType(BodyType.ACTIVE);
    hook.body.setCollider(Collider.circle(3));
    hook.body.setVelocityX(20);
    hook.body.setDrag(3);

    stage.run(10);

    assertThat(hook.transform().position().distanceTo(Vec.of(0, 100))).isLessThan(0.5);
  }

  @Test
  void anAnchorFollowsItsBodysScale() {
    Joint weld = joints.weld(hook.body, lamp.body);

    hook.transform().setScale(1, -2);
    stage.run(1);

    assertThat(weld.anchorA()).isEqualTo(Vec.of(0, -100));
    assertThat(lamp.y()).isCloseTo(-100, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"revolute", "weld", "prismatic", "distance", "pointer"})
  void locksThatRepeatAJointDoNoHarm(String kind) {
    lamp.body.setRotationLocked(true);
    lamp.body.setAxesLocked(true, false);
    hang(kind);

    stage.run(1);

    assertThat(lamp.transform().position().distanceTo(Vec.of(0, 50))).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void jointedBodiesPassThroughEachOtherUnlessAskedToCollide(boolean tiles) {
    Thing floor = tiles ? stage.tiles("", "", "", "", "", "###") : stage.floor(80);
    lamp.transform().setPosition(20, 50);
    RopeJoint rope = joints.rope(floor.body, Vec.of(20, 0), lamp.body, Vec.of(20, 50));
    rope.setLength(300);
    rope.setCollideConnected(true);
    stage.run(2);
    assertThat(lamp.y()).isCloseTo(75, within(0.1));

    rope.setCollideConnected(false);
    stage.run(2);
    assertThat(lamp.y()).isCloseTo(300, within(0.1));

    rope.remove();
    lamp.transform().setPosition(20, 50);
    stage.run(2);
    assertThat(lamp.y()).isCloseTo(75, within(0.1));
  }

  @Test
  void overlappingBodiesPartOnlyOnceTheirLastJointIsGone() {
    stage.physics.setGravity(Vec.ZERO);
    Thing twin = stage.active(Collider.box(10, 10), 4, 50);
    Joint first = joints.rope(lamp.body, twin.body);
    RopeJoint second = joints.rope(twin.body, lamp.body);
    second.setLength(100);
    first.remove();
    stage.run(1);
    assertThat(twin.x() - lamp.x()).isEqualTo(4);

    second.remove();
    stage.run(1);
    assertThat(twin.x() - lamp.x()).isCloseTo(10, within(0.1));
  }

  @Test
  void aPausedSceneHoldsItsJointsStill() {
    lamp.transform().setPosition(50, 0);
    Joint rod = hang("distance");
    stage.run(0.2);
    Vec paused = lamp.transform().position();

    stage.world.setPaused(true);
    stage.run(1);
    assertThat(lamp.transform().position()).isEqualTo(paused);

    stage.world.setPaused(false);
    stage.run(1, () -> assertThat(rod.anchorB().length()).isCloseTo(50, within(0.02)));
  }

  /** As in DeterminismTest, the hash shows that results have changed, not that they are right. */
  @Test
  void aChainOfEveryKindMovesAlikeOnEveryJvm() {
    List<Thing> links = new ArrayList<>(List.of(hook));
    for (int i = 1; i <= 6; i++) {
      links.add(stage.active(Collider.box(12, 4 + i), 20 * i, -3 * i));
      links.get(i).body.setDrag(0.1 * i);
    }
    joints.revolute(hook.body, links.get(1).body, Vec.ZERO).setLimits(-1, 2);
    joints.distance(links.get(1).body, links.get(2).body).setSpring(3, 0.2);
    joints.rope(links.get(2).body, links.get(3).body);
    joints.weld(links.get(3).body, links.get(4).body);
    joints.prismatic(links.get(4).body, links.get(5).body, Vec.of(3, 4)).setLimits(-5, 5);
    joints.wheel(links.get(5).body, links.get(6).body).setMotor(5, 2000);
    joints.pointer(lamp.body, Vec.of(2, 52)).setTarget(Vec.of(10, 90));

    stage.run(10);

    assertThat(
            joints.all().stream()
                .map(joint -> List.of(joint.anchorB().x(), joint.anchorB().y()))
                .toList()
                .hashCode())
        .isEqualTo(-1_692_488_233);
  }

  @Test
  void swingingJointsMakeNoGarbage() {
    stage.physics.setSleepingAllowed(false);
    lamp.body.setVelocityX(50);
    List.of("distance", "rope", "revolute", "prismatic", "weld", "wheel", "pointer")
        .forEach(this::hang);

    assertThat(Garbage.bytesPerRun(60, stage::step)).isLessThan(32);
  }

  @Test
  void theArcadeSolverRefusesJointsAndSaysWhatToDo() {
    lamp.setName("lamp");
    Joint rope = hang("rope");
    assertThatIllegalStateException()
        .isThrownBy(() -> stage.physics.setSolver(Solver.ARCADE))
        .withMessageContainingAll("rope joint", "lamp", "Remove");

    rope.remove();
    stage.physics.setSolver(Solver.ARCADE);

    assertThatIllegalStateException()
        .isThrownBy(() -> hang("weld"))
        .withMessageContainingAll("weld joint", "lamp", "setSolver(Solver.REALISTIC)");
    assertThat(joints.all()).isEmpty();
  }

  @Test
  void bodiesThatCannotBeJoinedAreRefused() {
    Body stranger = new Stage(Solver.REALISTIC).active(Collider.circle(1), 0, 0).body;
    Body wall = stage.floor(0).body;

    assertRefused(() -> joints.weld(lamp.body, lamp.body), "two different bodies");
    assertRefused(() -> joints.weld(lamp.body, stranger), "not in this scene");
    assertRefused(() -> joints.weld(new Body(), lamp.body), "not in this scene");
    assertRefused(() -> joints.weld(hook.body, wall), "setType(BodyType.ACTIVE)");
    assertRefused(() -> joints.pointer(wall, Vec.ZERO), "is FIXED");
    assertRefused(() -> joints.prismatic(wall, lamp.body, Vec.ZERO), "axis");
    assertThat(joints.all()).isEmpty();
  }

  @Test
  void valuesOutOfRangeAreRefusedWithTheJointsName() {
    WheelJoint wheel = joints.wheel(hook.body, lamp.body);

    assertRefused(() -> wheel.setLimits(2, 1), "range of the wheel joint between");
    assertRefused(() -> wheel.setLimits(Double.NaN, 1), "range");
    assertRefused(() -> wheel.setSpring(0, 1), "spring frequency");
    assertRefused(() -> wheel.setSpring(1, -1), "damping ratio");
    assertRefused(() -> wheel.setMotor(1, -1), "maximum motor torque");
    assertRefused(() -> wheel.setBreakForce(Double.NaN), "break force");
    assertRefused(() -> joints.rope(hook.body, lamp.body).setLength(-1), "length");
  }

  private static void assertRefused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
