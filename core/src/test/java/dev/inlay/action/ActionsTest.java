package dev.inlay.action;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.time.Easing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest {
  private final World world = new World();
  private final Entity entity = world.add(new Entity());
  private final Transform pose = entity.transform();
  private final Actions actions = new Actions();
  private final List<String> log = new ArrayList<>();

  ActionsTest() {
    Actions.install(world);
    entity.addComponent(actions);
  }

  private void tenths(int steps) {
    for (int i = 0; i < steps; i++) {
      world.update(0.1);
    }
  }

  @Test
  void aMoveAtASpeedArrivesExactlyAndOnTime() {
    actions.moveTo(Vec.of(30, 40), 50);
    tenths(5);
    assertThat(pose.position().distanceTo(Vec.of(15, 20))).isLessThan(1e-9);
    tenths(5);
    assertThat(pose.position()).isEqualTo(Vec.of(30, 40));
    assertThat(actions.isIdle()).isTrue();
  }

  @Test
  void aRelativeMoveStartsFromWhereItsTurnFindsTheEntity() {
    actions.moveTo(Vec.of(10, 0), 100).moveBy(Vec.of(0, 100), ofSeconds(1), Easing.IN_QUAD);
    tenths(6);
    assertThat(pose.position().distanceTo(Vec.of(10, 25))).isLessThan(1e-9);
  }

  @Test
  void aCurvePassesThroughItsBezierMidpoint() {
    pose.setPosition(100, 100);
    actions.curveBy(Vec.of(0, 80), Vec.of(80, 80), Vec.of(80, 0), ofSeconds(1), Easing.LINEAR);
    tenths(5);
    assertThat(pose.position().distanceTo(Vec.of(140, 160))).isLessThan(1e-9);
    actions.curveTo(Vec.ONE, Vec.ONE, Vec.of(7, 9), ofSeconds(1), Easing.LINEAR);
    tenths(15);
    assertThat(pose.position()).isEqualTo(Vec.of(7, 9));
  }

  @ParameterizedTest
  @CsvSource({"SHORTEST,-45", "LONGEST,135", "CLOCKWISE,135", "COUNTER_CLOCKWISE,-45"})
  void aTurnGoesTheChosenWayRound(Turn turn, double degreesAtHalfTime) {
    actions.rotateTo(Math.toRadians(270), turn, ofSeconds(1), Easing.LINEAR);
    tenths(5);
    assertThat(Math.toDegrees(pose.rotation())).isCloseTo(degreesAtHalfTime, within(1e-9));
    tenths(5);
    assertThat(pose.rotation()).isEqualTo(Math.toRadians(270));
  }

  @Test
  void aRelativeTurnMayExceedAFullCircle() {
    actions.rotateBy(-10, 5);
    tenths(10);
    assertThat(pose.rotation()).isCloseTo(-5, within(1e-9));
    tenths(10);
    assertThat(pose.rotation()).isEqualTo(-10);
  }

  @Test
  void bothAxesOfAScaleArriveTogether() {
    actions.scaleTo(Vec.of(3, 2), 2).scaleBy(Vec.of(1, 1), ofMillis(100), Easing.LINEAR);
    tenths(5);
    assertThat(pose.scale().distanceTo(Vec.of(2, 1.5))).isLessThan(1e-9);
    tenths(6);
    assertThat(pose.scale()).isEqualTo(Vec.of(4, 3));
  }

  @Test
  void eachActionIsAnnouncedAndTheNextWaitsForTheFollowingStep() {
    entity.on(Action.Started.class, started -> log.add("start"));
    entity.on(Action.Completed.class, completed -> log.add("end"));
    actions.delay(ofMillis(200)).call(() -> log.add("call")).die();
    tenths(2);
    assertThat(log).containsExactly("start", "end");
    tenths(1);
    assertThat(log).containsExactly("start", "end", "start", "call", "end");
    assertThat(entity.isAlive()).isTrue();
    tenths(1);
    assertThat(entity.isAlive()).isFalse();
  }

  @Test
  void aRepetitionStartsItsStepsAfreshEachTime() {
    actions.repeat(3, each -> each.moveBy(Vec.of(10, 0), 50)).call(() -> log.add("done"));
    tenths(7);
    assertThat(pose.x()).isEqualTo(30);
    assertThat(log).containsExactly("done");
  }

  @Test
  void clearingFromInsideAnEndlessRepetitionEndsIt() {
    actions.repeatForever(
        each ->
            each.call(
                () -> {
                  log.add("pass");
                  if (log.size() == 4) {
                    actions.clear().call(() -> log.add("next"));
                  }
                }));
    tenths(20);
    assertThat(log).containsExactly("pass", "pass", "pass", "pass", "next");
  }

  @Test
  void parallelMovesAddUpAndEndWithTheLongest() {
    actions
        .parallel(a -> a.moveBy(Vec.of(100, 0), 100), b -> b.moveBy(Vec.of(0, 50), 100))
        .sequence(rest -> rest.call(() -> log.add("done")));
    tenths(10);
    assertThat(pose.position().distanceTo(Vec.of(100, 50))).isLessThan(1e-9);
    assertThat(log).isEmpty();
    tenths(1);
    assertThat(log).containsExactly("done");
  }

  @Test
  void followingKeepsItsDistanceUntilTheTargetDies() {
    Entity target = world.add(new Entity());
    target.transform().setPosition(100, 0);
    actions.follow(target, 100, 20);
    tenths(30);
    assertThat(pose.x()).isCloseTo(80, within(1e-9));
    assertThat(actions.isIdle()).isFalse();
    target.kill();
    tenths(1);
    assertThat(actions.isIdle()).isTrue();
  }

  @Test
  void meetingEndsAtTheTargetEvenIfItMoves() {
    Entity target = world.add(new Entity());
    target.transform().setPosition(100, 0);
    actions.meet(target, 100);
    tenths(5);
    target.transform().setPosition(50, 30);
    tenths(3);
    assertThat(pose.position().distanceTo(Vec.of(50, 30))).isLessThan(1e-9);
    assertThat(actions.isIdle()).isTrue();
  }

  @Test
  void aPausedWorldHoldsItsActions() {
    actions.moveBy(Vec.of(100, 0), 100);
    world.setPaused(true);
    tenths(5);
    assertThat(pose.x()).isZero();
  }

  @Test
  void aSpeedThatWouldNeverArriveIsRefusedWhereItIsGiven() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> actions.moveTo(Vec.ONE, 0))
        .withMessage("The action's speed must be above 0, but is 0.0.");
  }
}
