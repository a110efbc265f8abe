package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackTest {
  private final Stage stage = new Stage(Solver.REALISTIC);
  private final Thing floor = stage.floor(0);

  private List<Thing> stack(int count, double size, double x, double jitter) {
    Random random = new Random(3);
    List<Thing> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double offset = (random.nextDouble() - 0.5) * jitter;
      boxes.add(stage.active(Collider.box(size, size), x + offset, -size * (i + 0.5)));
    }
    return boxes;
  }

  private List<Thing> pyramid(double size) {
    List<Thing> boxes = new ArrayList<>();
    for (int row = 0; row < 20; row++) {
      for (int i = 0; i < 20 - row; i++) {
        boxes.add(
            stage.active(Collider.box(size, size), size * (i + row / 2.0), -size * (row + 0.5)));
      }
    }
    return boxes;
  }

  private void assertStays(List<Thing> boxes, double seconds) {
    List<Vec> starts = boxes.stream().map(box -> box.transform().position()).toList();
    stage.run(seconds);
    for (int i = 0; i < boxes.size(); i++) {
      assertThat(boxes.get(i).transform().position().distanceTo(starts.get(i)))
          .as("drift of box %s", i)
          .isLessThan(2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {16, 32, 50})
  void aStackOfTwentySleepsWithinTwoPixelsOfWhereItStarted(double size) {
    List<Thing> boxes = stack(20, size, 0, 0);

    assertStays(boxes, 60);

    assertThat(boxes).allMatch(box -> box.body.isAsleep());
  }

  @ParameterizedTest
  @ValueSource(doubles = {16, 32, 50})
  void aPyramidOfBaseTwentySleepsWithinTwoPixelsOfWhereItStarted(double size) {
    List<Thing> boxes = pyramid(size);

    assertStays(boxes, 60);

    assertThat(boxes).hasSize(210).allMatch(box -> box.body.isAsleep());
  }

  @ParameterizedTest
  @ValueSource(doubles = {16, 32})
  void aSloppyStackStandsWithoutTheHelpOfSleep(double size) {
    stage.physics.setSleepingAllowed(false);
    List<Thing> boxes = stack(20, size, 0, 1);

    assertStays(boxes, 60);

    assertThat(boxes).noneMatch(box -> box.body.isAsleep());
  }

  @Test
  void aPyramidStandsWithoutTheHelpOfSleep() {
    stage.physics.setSleepingAllowed(false);

    assertStays(pyramid(16), 15);
  }

  @Test
  void aBoxHoldsOneThatIsAHundredTimesAsHeavy() {
    List<Thing> boxes = stack(2, 16, 0, 0);
    boxes.get(1).body.setMass(1000);

    assertStays(boxes, 5);
  }

  @Test
  void aKnockWakesOneIslandAndNotItsNeighbour() {
    List<Thing> knocked = stack(5, 16, 0, 0);
    List<Thing> spared = stack(5, 16, 100, 0);
    stage.run(3);

    knocked.get(4).body.applyImpulse(new Vec(100, 0));
    stage.step();

    assertThat(knocked).noneMatch(box -> box.body.isAsleep());
    assertThat(spared).allMatch(box -> box.body.isAsleep());
  }

  @Test
  void aBodyThatStartsAsleepHangsInTheAirUntilItIsHit() {
    Thing sleeper = stage.active(Collider.box(16, 16), 0, -100);
    sleeper.body.sleep();
    stage.run(1);
    assertThat(sleeper.y()).isEqualTo(-100);

    stage.active(Collider.box(16, 16), 0, -150);
    stage.run(3);

    assertThat(sleeper.y()).isCloseTo(-8, within(0.1));
  }

  @Test
  void buildingALevelAroundASleeperDoesNotWakeIt() {
    Thing sleeper = stage.active(Collider.box(16, 16), 8, -108);
    sleeper.body.sleep();
    assertThat(stage.physics.at(new Vec(8, -108))).containsExactly(sleeper);
    stage.tiles("#").transform().setPosition(0, -100);
    stage.physics.setGravity(new Vec(0, 100));

    stage.step();

    assertThat(sleeper.body.isAsleep()).isTrue();
  }

  @Test
  void sleepersFallWhenWhatHoldsThemIsRemovedOrMovedOrShrunk() {
    List<Thing> removed = stack(2, 16, 0, 0);
    List<Thing> moved = stack(2, 16, 100, 0);
    List<Thing> shrunk = stack(2, 16, 200, 0);
    stage.run(2);
    assertThat(removed.get(1).body.isAsleep()).isTrue();

    removed.get(0).kill();
    moved.get(0).transform().setPosition(-300, -8);
    shrunk.get(0).body.setCollider(Collider.box(16, 4));
    stage.run(2);

    assertThat(removed.get(1).y()).isCloseTo(-8, within(0.1));
    assertThat(moved.get(1).y()).isCloseTo(-8, within(0.1));
    assertThat(shrunk.get(1).y()).isCloseTo(-12, within(0.1));
  }

  @Test
  void sleepersFollowAFloorThatStartsToMoveAndAChangeOfGravity() {
    Thing box = stack(1, 16, 0, 0).get(0);
    stage.run(2);
    floor.body.setVelocityY(1);
    stage.run(4);
    assertThat(box.y()).isCloseTo(-4, within(0.1));
    floor.body.setVelocityY(0);
    stage.run(2);
    assertThat(box.body.isAsleep()).isTrue();

    stage.physics.setGravity(new Vec(0, -100));
    stage.run(1);

    assertThat(box.y()).isCloseTo(-54, within(0.5));
  }

  @Test
  void fallingAsleepEndsNoContact() {
    Thing box = stack(1, 16, 0, 0).get(0);
    List<String> log = box.log();
    stage.run(3);
    assertThat(box.body.isAsleep()).isTrue();
    assertThat(box.body.isOnGround()).isTrue();

    box.body.wake();
    stage.run(3);

    assertThat(log).containsExactly("start BOTTOM");
  }

  @Test
  void aBodyThatMayNotSleepKeepsItsIslandAwake() {
    List<Thing> boxes = stack(3, 16, 0, 0);
    boxes.get(2).body.setSleepingAllowed(false);

    stage.run(3);

    assertThat(boxes).noneMatch(box -> box.body.isAsleep());
  }

  @Test
  void anArcadeStackDoesNotSagInWhateverOrderItWasAdded() {
    stage.physics.setSolver(Solver.ARCADE);
    List<Thing> boxes = new ArrayList<>();
    for (int i = 19; i >= 0; i--) {
      boxes.add(0, stage.active(Collider.box(16, 16), i % 3, -20 * (i + 0.5)));
    }

    stage.run(5);

    for (int i = 0; i < 20; i++) {
      assertThat(boxes.get(i).y()).isCloseTo(-16 * (i + 0.5), within(1e-4));
      assertThat(boxes.get(i).x()).isEqualTo(i % 3);
      assertThat(boxes.get(i).body.isOnGround()).isTrue();
    }
  }
}
