package dev.inlay.action;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.image.Color;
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
  void eachActionIsAnnouncedAndThoseAfterADeathNeverStart() {
    entity.on(Action.Started.class, started -> log.add("start"));
    entity.on(Action.Completed.class, completed -> log.add("end"));
    actions.delay(ofMillis(200)).call(() -> log.add("call")).die().call(() -> log.add("late"));
    tenths(1);
    assertThat(log).containsExactly("start");
    tenths(1);
    assertThat(log).startsWith("start", "end", "start", "call", "end", "start");
    assertThat(entity.isAlive()).isFalse();
    assertThat(log).doesNotContain("late");
  }

  @Test
  void aPathOfManyWaypointsIsWalkedAtItsSpeed() {
    for (int waypoint = 1; waypoint <= 100; waypoint++) {
      actions.moveTo(Vec.of(7 * waypoint, 0), 180).call(() -> log.add("waypoint"));
    }
    for (int step = 1; step <= 30; step++) {
      tenths(1);
      assertThat(pose.x()).isCloseTo(18 * step, within(1e-6));
      assertThat(log).hasSize(18 * step / 7);
    }
  }

  @Test
  void aPathThatACallbackExtendsIsWalkedAtItsSpeed() {
    walkOn(false);
    tenths(30);
    assertThat(pose.x()).isCloseTo(150, within(1e-6));
    walkOn(true);
    tenths(30);
    assertThat(pose.x()).isCloseTo(300, within(1e-6));
  }

  private void walkOn(boolean clearing) {
    (clearing ? actions.clear() : actions).moveBy(Vec.of(7, 0), 50).call(() -> walkOn(clearing));
  }

  @Test
  void nestedLoopsOfEveryKindOfActionKeepTheirPeriod() {
    Entity post = world.add(new Entity());
    entity.addComponent(new Graphics());
    // A pass takes 0.13 + 0.13 + 2 * 0.07 + 0.03 + 0.02 + 0.02 = 0.47 seconds.
    actions.repeatForever(
        pass ->
            pass.parallel(a -> a.moveBy(Vec.of(13, 0), 100), b -> b.rotateBy(1, 20))
                .meet(post, 100)
                .repeat(2, wait -> wait.delay(ofMillis(70)))
                .flash(Color.RED, ofMillis(30))
                .blink(ofMillis(20), ofMillis(20), 1)
                .call(() -> log.add("pass")));
    tenths(469);
    assertThat(log).hasSize(99);
    tenths(1);
    assertThat(log).hasSize(100);
  }

  @Test
  void aLoopShorterThanAStepGoesRoundSeveralTimesInIt() {
    actions.repeatForever(pass -> pass.delay(ofMillis(25)).call(() -> log.add("pass")));
    tenths(3);
    assertThat(log).hasSize(12);
  }

  @Test
  void aLoopOfOnlyInstantActionsRunsOnceAStep() {
    actions.repeatForever(
        outer -> outer.repeat(3, pass -> pass.moveTo(Vec.ZERO, 5).call(() -> log.add("pass"))));
    tenths(7);
    assertThat(log).hasSize(7);
  }

  @Test
  void aCallThatQueuesItselfRunsOnceAStep() {
    callAgain();
    tenths(7);
    assertThat(log).hasSize(1 + 7);
  }

  private void callAgain() {
    log.add("call");
    actions.call(this::callAgain);
  }

  @Test
  void aLoopOfVanishinglyShortPassesCannotFreezeTheGame() {
    actions.repeatForever(pass -> pass.delay(ofNanos(5)).call(() -> log.add("pass")));
    tenths(1);
    assertThat(log).hasSize(1000);
  }

  @Test
  void aGamesOwnActionGetsTheRestOfAStepAndUsesItUp() {
    List<Double> times = new ArrayList<>();
    Action own = performer -> times::add;
    actions.delay(ofMillis(75)).then(own).then(own).moveBy(Vec.of(100, 0), 100);
    tenths(3);
    assertThat(times).hasSize(2);
    assertThat(times.get(0)).isCloseTo(0.025, within(1e-9));
    assertThat(times.get(1)).isEqualTo(0.1);
    assertThat(pose.x()).isCloseTo(10, within(1e-9));
  }

  @Test
  void clearingFromInsideASequenceDropsItsRemainingSteps() {
    actions.sequence(steps -> steps.call(actions::clear).call(() -> log.add("late")));
    tenths(3);
    assertThat(log).isEmpty();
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
    tenths(9);
    assertThat(log).isEmpty();
    tenths(1);
    assertThat(pose.position().distanceTo(Vec.of(100, 50))).isLessThan(1e-9);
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
