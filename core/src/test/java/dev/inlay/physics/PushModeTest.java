package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How active arcade bodies push each other. */
class PushModeTest {
  private final Stage stage = Stage.weightless(Solver.ARCADE);

  @ParameterizedTest
  @CsvSource({
    "EQUAL, EQUAL, 30, 30",
    "BY_MASS, EQUAL, 30, 15",
    "EQUAL, BY_MASS, 10, 30",
    "BY_MASS, BY_MASS, 2.5, 48",
    "NONE, EQUAL, 10, 0",
    "BY_MASS, NONE, 1, 0",
    "NONE, NONE, 10, 0"
  })
  void aPusherOfMassTenMovesACrateByItsShareOfSixtyPixels(
      PushMode ofPusher, PushMode ofCrate, double crateMass, double expected) {
    for (Collider shape : List.of(Collider.box(16, 16), Collider.circle(8))) {
      Stage room = Stage.weightless(Solver.ARCADE);
      Thing pusher = room.active(shape, 0, 0);
      Thing crate = room.active(shape, 16, 0);
      pusher.body.setPushMode(ofPusher);
      crate.body.setPushMode(ofCrate);
      crate.body.setMass(crateMass);
      pusher.body.setVelocityX(60);

      room.run(1, () -> pusher.body.setVelocityX(60));

      assertThat(crate.x() - 16).isCloseTo(expected, within(1e-3));
      assertThat(crate.x() - pusher.x()).isCloseTo(16, within(1e-3));
      assertThat(pusher.body.isBlocked(Side.RIGHT)).isTrue();
    }
  }

  @Test
  void aTownspersonStopsAtThePlayerAndWalksOnWhenThePlayerLeaves() {
    Thing townsperson = townsperson(0, 0);
    Thing player = stage.active(Collider.box(12, 12), 40, 0);
    List<String> log = townsperson.log();

    stage.run(2, () -> townsperson.body.setVelocityX(30));
    assertThat(townsperson.x()).isEqualTo(28);
    assertThat(player.x()).isEqualTo(40);

    player.body.setVelocityY(600);
    stage.run(1, () -> townsperson.body.setVelocityX(30));
    assertThat(townsperson.x()).isCloseTo(58, within(1.01));
    assertThat(log).containsExactly("start RIGHT", "end RIGHT");
  }

  @Test
  void aCrowdCannotShoveATownsperson() {
    Thing townsperson = townsperson(0, 0);
    List<Thing> crowd = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      crowd.add(stage.active(Collider.circle(5), -20 - 11 * (i / 3), 11 * (i % 3 - 1)));
    }

    stage.run(
        3,
        () -> {
          for (Thing one : crowd) {
            one.body.setVelocity(Vec.of(-one.x(), -one.y()).normalized().times(80));
            assertThat(townsperson.body.contains(Vec.of(one.x(), one.y()))).isFalse();
          }
        });

    assertThat(Vec.of(townsperson.x(), townsperson.y())).isEqualTo(Vec.ZERO);
  }

  @Test
  void aBodyThatIsPutOnATownspersonStepsAside() {
    Thing townsperson = townsperson(0, 0);
    Thing player = stage.active(Collider.box(12, 12), 9, 1);

    stage.step();

    assertThat(townsperson.x()).isZero();
    assertThat(player.x()).isCloseTo(12, within(1e-3));
  }

  @Test
  void aTownspersonFallsRidesAndCarries() {
    stage.physics.setGravity(Vec.of(0, Stage.GRAVITY));
    Thing lift = stage.fixed(Collider.box(200, 8), 0, 4);
    Thing townsperson = townsperson(0, -10);
    Thing hat = stage.active(Collider.box(8, 4), 0, -30);
    stage.run(1);

    lift.body.setVelocity(20, -50);
    townsperson.body.setVelocityX(10);
    stage.run(1);

    assertThat(townsperson.x()).isCloseTo(30, within(1e-6));
    assertThat(townsperson.y()).isCloseTo(-56, within(1e-3));
    assertThat(hat.x()).isCloseTo(30, within(1e-6));
    assertThat(hat.y()).isCloseTo(-64, within(1e-3));
  }

  @Test
  void aRowOfCratesPushedAgainstAWallKeepsItsLength() {
    stage.fixed(Collider.box(16, 100), 108, 0);
    List<Thing> row = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      row.add(stage.active(Collider.box(16, 16), -40 + 20 * i, 0));
    }

    stage.run(4, () -> row.get(0).body.setVelocityX(120));

    for (int i = 0; i < 6; i++) {
      assertThat(row.get(i).x()).isCloseTo(12 + 16 * i, within(0.01));
    }
  }

  @Test
  void aCrowdThatPressesInwardIsNotSqueezedTogether() {
    List<Thing> crowd = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      Vec start = Vec.ofAngle(2.4 * i).times(8 * Math.sqrt(i + 1));
      crowd.add(stage.active(Collider.circle(6), start.x(), start.y()));
    }

    stage.run(
        6,
        () ->
            crowd.forEach(
                one -> one.body.setVelocity(Vec.of(-one.x(), -one.y()).normalized().times(60))));

    // The closest packing of 600 such circles is a disc of 154 px, whose mean radius is 103 px.
    assertThat(crowd.stream().mapToDouble(one -> Math.hypot(one.x(), one.y())).average().orElse(0))
        .isBetween(0.93 * 103, 1.1 * 103);
  }

  private Thing townsperson(double x, double y) {
    Thing townsperson = stage.active(Collider.box(12, 12), x, y);
    townsperson.body.setPushMode(PushMode.NONE);
    return townsperson;
  }
}
