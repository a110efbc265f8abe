package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stacks of arcade bodies on moving platforms. */
class RidingTest {
  @ParameterizedTest
  @CsvSource({"0, 60", "0, 400", "0, -60", "0, -400", "90, 0", "-70, 120", "150, -150"})
  void aStackRidesAsOneWhateverTheOrderOfItsBodies(double speedX, double speedY) {
    for (int seed = 0; seed < 6; seed++) {
      Stage stage = new Stage(Solver.ARCADE);
      Collider deck = Collider.box(64, 8);
      Thing lift = stage.fixed(seed % 2 == 0 ? deck : deck.asOneWay(), 0, 4);
      List<Integer> floors = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(floors, new Random(seed));
      List<Thing> stack =
          floors.stream()
              .map(floor -> stage.active(Collider.box(16, 16), 0, -8 - 16 * floor))
              .toList();
      stage.run(0.5);

      for (int way = 1; way >= -1; way -= 2) {
        lift.body.setVelocity(way * speedX, way * speedY);
        stage.run(1, () -> assertThat(stack).allMatch(crate -> crate.body.isOnGround()));
      }

      for (int i = 0; i < stack.size(); i++) {
        assertThat(stack.get(i).x()).isCloseTo(lift.x(), within(1e-6));
        assertThat(stack.get(i).y()).isCloseTo(lift.y() - 12 - 16 * floors.get(i), within(1e-3));
      }
    }
  }

  @Test
  void aPlayerWalksAlongARowOfCratesOnASinkingLiftAndJumpsOff() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing lift = stage.fixed(Collider.box(200, 8), 0, 4);
    Thing player = stage.active(Collider.box(12, 24), -48, -44);
    for (int i = 0; i < 14; i++) {
      stage.active(Collider.box(16, 16), 16 * (i % 7 - 3), -8 - 16 * (i / 7));
    }
    stage.run(0.5);
    lift.body.setVelocityY(80);
    player.body.setVelocityX(90);

    stage.run(1, () -> assertThat(player.body.isOnGround()).isTrue());
    assertThat(player.x()).isCloseTo(42, within(1e-6));

    player.body.setVelocityY(-200);
    stage.step();
    assertThat(player.body.isOnGround()).isFalse();
  }
}
