package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One-way platforms beside changes of shape and of gravity. */
class OneWayTest {
  private static final Collider SMALL = Collider.box(12, 16);
  private static final List<Consumer<Thing>> GROWTHS =
      List.of(
          thing -> thing.body.setCollider(Collider.box(12, 22)),
          thing -> thing.body.setCollider(Collider.capsule(14, 40)),
          thing -> thing.body.setCollider(SMALL.translated(Vec.of(0, 5))),
          thing -> thing.transform().setScale(Vec.of(2, 2)),
          thing -> thing.transform().setScale(Vec.of(-1, 1.2)),
          thing -> thing.transform().setRotation(0.5));

  @ParameterizedTest
  @EnumSource
  void aBodyThatGrowsOrTurnsStaysOnItsPlatform(Solver solver) {
    for (int growth = 0; growth < GROWTHS.size(); growth++) {
      for (double liftSpeed : new double[] {0, -50, 20}) {
        Stage stage = new Stage(solver);
        Thing platform = stage.fixed(Collider.box(200, 4).asOneWay(), 0, 2);
        Thing player = stage.runner(SMALL, 0, -8);
        platform.body.setVelocityY(liftSpeed);
        stage.run(1);

        GROWTHS.get(growth).accept(player);
        stage.run(0.5);

        assertThat(player.body.bounds().bottom())
            .as("growth %s at %s px/s", growth, liftSpeed)
            .isCloseTo(platform.y() - 2, within(0.5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBodyThatGrowsStaysOnOneWayTiles(Solver solver) {
    Stage stage = new Stage(solver);
    stage.tiles("", "----");
    Thing player = stage.runner(SMALL, 30, 8);
    stage.run(1);

    stage.run(0.5, () -> player.transform().setScale(player.transform().scale().times(1.02)));
    stage.run(0.2);

    assertThat(player.body.bounds().bottom()).isCloseTo(16, within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void aBodyThatGrowsIntoAPlatformOverItsHeadStaysBeneath(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    stage.fixed(Collider.box(200, 4).asOneWay(), 0, -20);
    Thing player = stage.runner(SMALL, 0, -8);
    stage.run(0.5);

    player.body.setCollider(Collider.box(12, 30));
    stage.run(1);

    assertThat(player.body.bounds().bottom()).isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void aJumpThatOnlyTheChestClearsEndsBackOnTheFloor(Solver solver) {
    Collider narrowFeet =
        Collider.composite(Collider.box(20, 8), Collider.box(4, 16).translated(Vec.of(0, 12)));
    Stage stage = new Stage(solver);
    stage.tiles("", "------", "", "######");
    Thing jumper = stage.runner(narrowFeet, 40, 28);
    stage.run(0.2);

    // This rises by 25 px: the chest gets 9 px over the platform, and the feet stay 7 px short.
    jumper.body.setVelocityY(-200);
    stage.run(1);

    assertThat(jumper.y()).isCloseTo(28, within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void aBodyHangsByAnArmFromTheEndOfAPlatform(Solver solver) {
    Collider tee =
        Collider.composite(Collider.box(30, 8), Collider.box(4, 16).translated(Vec.of(0, 12)));
    Stage stage = new Stage(solver);
    stage.fixed(Collider.box(40, 4).asOneWay(), 0, 2);
    Thing hanger = stage.runner(tee, 26, -40);

    stage.run(1);

    assertThat(hanger.y()).isCloseTo(-4, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"ARCADE, true", "ARCADE, false", "REALISTIC, true", "REALISTIC, false"})
  void aClimberWithNoGravityDropsThroughTheTopOfItsLadder(Solver solver, boolean weightlessFirst) {
    for (Figure figure : Figure.values()) {
      Stage stage = new Stage(solver);
      stage.tiles("", "", "----");
      Thing climber = stage.runner(figure.collider, 31, 32 - figure.height / 2);
      stage.run(0.3);
      climber.body.setGravityScale(weightlessFirst ? 0 : 1);
      stage.step();
      double top = climber.y();

      assertThat(climber.body.dropThrough()).as("%s", figure).isTrue();
      climber.body.setGravityScale(0);
      climber.body.setVelocity(0, 20);
      stage.run(2, () -> climber.body.setVelocity(0, 20));

      assertThat(climber.y() - top).as("%s", figure).isCloseTo(40, within(1.5));
    }
  }
}
