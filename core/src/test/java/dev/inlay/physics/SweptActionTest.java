package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.action.Actions;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A passive body that an action moves is swept along its way, as if by a velocity. */
class SweptActionTest {
  private static final Vec TARGET = Vec.of(300, 0);

  @ParameterizedTest
  @EnumSource
  void aShotHitsAThinWallWhicheverActionMovesIt(Solver solver) {
    List<Consumer<Actions>> moves =
        List.of(
            actions -> actions.moveTo(TARGET, 900),
            actions -> actions.moveBy(TARGET, 9000),
            actions -> actions.moveTo(TARGET, Duration.ofMillis(200), Easing.LINEAR));
    for (int move = 0; move < moves.size(); move++) {
      for (int wall = 100; wall < 115; wall++) {
        Stage stage = Stage.weightless(solver);
        stage.fixed(Collider.box(1, 50), wall, 0);
        Thing shot = stage.add(BodyType.PASSIVE, Collider.box(2, 2), 0, 0);
        List<String> log = shot.log();

        moves.get(move).accept(shot.actions());
        stage.run(0.5);

        assertThat(log).as("move %s to %s", move, wall).containsExactly("start RIGHT", "end RIGHT");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aShotThatDiesAtTheEndOfItsMoveHitsWhatLiesThere(Solver solver) {
    Stage stage = Stage.weightless(solver);
    List<String> log = stage.fixed(Collider.box(4, 4), 300, 0).log();
    Thing shot = stage.add(BodyType.PASSIVE, Collider.box(2, 2), 0, 0);

    shot.actions().moveTo(TARGET, 2500).die();
    stage.run(0.2);

    assertThat(log).containsExactly("start LEFT", "end LEFT");
    assertThat(shot.isAlive()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aHitBoxIsSweptAsAnActionMovesItsParent(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing wall = stage.fixed(Collider.box(1, 50), 107, 0);
    List<String> log = wall.log();
    Thing wielder = stage.add(BodyType.PREVENT, Collider.NONE, 0, 0);
    wielder.addChild(new Thing(BodyType.PASSIVE, Collider.circle(1), 0, 10));

    wielder.actions().moveTo(TARGET, 900);
    stage.run(0.5);

    assertThat(log).containsExactly("start LEFT", "end LEFT");
  }

  @ParameterizedTest
  @EnumSource
  void aShotThatIsPutBeyondAWallTouchesNothing(Solver solver) {
    Stage stage = Stage.weightless(solver);
    stage.fixed(Collider.box(1, 50), 10, 0);
    Thing shot = stage.add(BodyType.PASSIVE, Collider.box(2, 2), 0, 0);
    List<String> log = shot.log();
    stage.step();

    shot.transform().setPosition(20, 0);
    stage.run(0.1);

    assertThat(log).isEmpty();
  }
}
