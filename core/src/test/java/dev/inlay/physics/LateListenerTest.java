package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.physics.Stage.Thing;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A handler that is added in play receives the same events as one that was there all along. */
class LateListenerTest {
  @ParameterizedTest
  @EnumSource
  void aSolidContactThatHasBegunEndsButDoesNotStart(Solver solver) {
    for (boolean onFloor : new boolean[] {false, true}) {
      Stage stage = new Stage(solver);
      Thing floor = stage.tiles("", "######");
      Thing bomb = stage.runner(Collider.box(20, 16), 40, 0);
      stage.run(2);

      List<String> log = (onFloor ? floor : bomb).log();
      stage.run(0.2);
      assertThat(log).isEmpty();

      bomb.body.setVelocityY(-100);
      stage.run(1);
      String side = onFloor ? "TOP" : "BOTTOM";
      assertThat(log).containsExactly("end " + side, "start " + side);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOverlapThatHasBegunEndsButDoesNotStart(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing zone = stage.add(BodyType.PASSIVE, Collider.box(40, 40), 0, 0);
    Thing ghost = stage.add(BodyType.PASSIVE, Collider.circle(4), 15, 0);
    ghost.body.setVelocityX(10);
    stage.run(0.2);

    List<String> log = zone.log();
    stage.run(2);

    assertThat(log).containsExactly("end RIGHT");
  }

  @ParameterizedTest
  @EnumSource
  void aContactThatBeginsJustAsTheHandlerIsAddedStarts(Solver solver) {
    Stage stage = Stage.weightless(solver);
    stage.add(BodyType.PASSIVE, Collider.box(40, 40), 0, 0);
    Thing ghost = stage.add(BodyType.PASSIVE, Collider.circle(4), 90, 0);
    stage.run(0.2);

    List<String> log = ghost.log();
    ghost.transform().setPosition(22, 0);
    stage.step();

    assertThat(log).containsExactly("start LEFT");
  }
}
