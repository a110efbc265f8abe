package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.action.Actions;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One-way and moving platforms. */
class PlatformTest {
  private static final Collider BOX = Collider.box(12, 24);
  private static final Collider PLANK = Collider.box(64, 8);
  private static final String BOTH = "dev.inlay.physics.SeamTest#solversAndShapes";

  @ParameterizedTest
  @MethodSource(BOTH)
  void aBodyJumpsUpThroughOneWayTilesRunsOnThemAndDropsBack(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    stage.tiles("", "", "-".repeat(20), "", "", "#".repeat(20));
    Thing player = stage.runner(shape, 16, 68);
    player.body.setBounce(0);
    stage.run(0.1);
    assertThat(player.body.dropThrough()).as("on solid ground").isFalse();
    List<String> log = player.log();

    player.body.setVelocityY(-320);
    stage.run(1);
    player.body.setVelocityX(100);
    stage.run(2, () -> assertThat(player.y()).isCloseTo(20, within(0.1)));
    assertThat(player.x()).isCloseTo(216, within(0.01));
    assertThat(log).allMatch(line -> line.endsWith("BOTTOM"));

    assertThat(player.body.dropThrough()).isTrue();
    stage.run(0.7);
    assertThat(player.y()).isCloseTo(68, within(0.1));
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aOneWayPlatformIsNoWallAndDoesNotCatchAJumpThatFallsShort(Solver solver, Collider shape) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    stage.fixed(PLANK.asOneWay(), 100, -14);
    Thing player = stage.runner(shape, 0, -12);

    player.body.setVelocityX(100);
    stage.run(1);
    player.body.setVelocity(0, -150);
    stage.run(1);

    assertThat(player.x()).isCloseTo(100, within(0.01));
    assertThat(player.y()).isCloseTo(-12, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void aDropEndsOnTheNextOneWayPlatformWhichAlsoCatchesAFastFall(Solver solver) {
    Stage stage = new Stage(solver);
    stage.tiles("", "", "---", "---");
    Thing player = stage.runner(BOX, 24, -500);
    player.body.setVelocityY(5000);
    stage.run(0.5);
    assertThat(player.y()).isCloseTo(20, within(0.1));

    player.body.dropThrough();
    stage.run(1);

    assertThat(player.y()).isCloseTo(36, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void aRiderKeepsItsPlaceOnAPlatformHoweverThatIsMoved(boolean byPosition, boolean oneWay) {
    Stage stage = new Stage(Solver.ARCADE);
    Thing platform = stage.fixed(oneWay ? PLANK.asOneWay() : PLANK, 0, 0);
    Thing rider = stage.active(BOX, 10, -16);
    List<String> log = rider.log();
    stage.step();

    for (int i = 0; i < 600; i++) {
      // It turns about abruptly, and sinks far faster than the rider could fall.
      Vec velocity = Vec.ofAngle(i / 20 * 2.4).times(600);
      if (byPosition) {
        platform
            .transform()
            .setPosition(platform.transform().position().plus(velocity.times(stage.dt)));
      } else {
        platform.body.setVelocity(velocity);
      }
      stage.step();
      assertThat(rider.x() - platform.x()).isCloseTo(10, within(1e-4));
      assertThat(rider.y() - platform.y()).isCloseTo(-16, within(1e-4));
    }

    assertThat(log).containsExactly("start BOTTOM");
  }

  @Test
  void aPlatformThatActionsMoveCarriesItsRider() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing platform = stage.fixed(PLANK, 0, 0);
    Thing rider = stage.active(BOX, 10, -16);
    stage.step();
    platform.addComponent(new Actions().moveBy(new Vec(90, 120), 150).moveBy(new Vec(0, -50), 100));

    stage.run(2, () -> assertThat(rider.y() - platform.y()).isCloseTo(-16, within(1e-4)));

    assertThat(rider.transform().position().distanceTo(new Vec(100, 54))).isLessThan(1e-4);
  }

  @Test
  void aTowerRidesOnAPlatformWhoseParentMovesAndItsTopWalks() {
    Stage stage = new Stage(Solver.ARCADE);
    Entity ship = stage.world.add(new Entity());
    ship.addChild(new Thing(BodyType.FIXED, PLANK, 0, 0));
    Thing player = stage.active(BOX, 0, -32);
    Thing crate = stage.active(Collider.box(40, 16), 0, -12);
    stage.step();

    player.body.setVelocityX(10);
    for (int i = 1; i <= 60; i++) {
      ship.transform().setPosition(2 * i, i <= 30 ? -3 * i : 3 * (i - 60));
      stage.step();
      assertThat(player.y() - crate.y()).as("step %s", i).isCloseTo(-20, within(1e-4));
    }

    assertThat(crate.x()).isCloseTo(120, within(1e-4));
    assertThat(player.x()).isCloseTo(130, within(1e-4));
  }

  @Test
  void aWallScrapesARiderOffItsPlatform() {
    Stage stage = new Stage(Solver.ARCADE);
    stage.fixed(PLANK, 0, 0).body.setVelocityX(60);
    stage.fixed(Collider.box(16, 40), 50, -30);
    Thing rider = stage.active(BOX, 0, -16);

    stage.run(2);

    assertThat(rider.x()).isEqualTo(36);
    assertThat(rider.y()).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource
  void aRisingOneWayPlatformPicksABodyUpFromTheFloor(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    Thing lift = stage.fixed(PLANK.asOneWay(), 0, 35);
    Thing player = stage.runner(BOX, 0, -12);
    lift.body.setVelocityY(-200);

    stage.run(1);

    assertThat(player.y()).isCloseTo(lift.y() - 16, within(0.1));
  }

  @Test
  void aRiderDropsThroughAPlatformThatIsGoingDown() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing lift = stage.fixed(PLANK.asOneWay(), 0, 0);
    Thing rider = stage.active(BOX, 0, -16);
    stage.step();
    lift.body.setVelocityY(200);
    stage.run(0.5);

    rider.body.dropThrough();
    stage.run(0.5);

    assertThat(rider.y()).isGreaterThan(lift.y() + 50);
  }

  @Test
  void aPlatformThatJumpsFarLeavesItsRiderBehind() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing platform = stage.fixed(PLANK, 0, 0);
    Thing rider = stage.active(BOX, 0, -16);
    stage.step();

    platform.transform().teleport(new Vec(500, 0));
    stage.run(0.2);

    assertThat(rider.x()).isZero();
    assertThat(rider.y()).isCloseTo(0, within(0.01));
  }

  @Test
  void aRiderStaysOnASeesaw() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing seesaw = stage.fixed(Collider.box(200, 8), 0, 0);
    Thing rider = stage.active(Collider.capsule(12, 24), 80, -16);
    stage.step();

    for (int i = 0; i <= 240; i++) {
      seesaw.transform().setRotation(0.5 * Math.sin(i * Math.PI / 60));
      stage.step();
      assertThat(rider.body.isOnGround()).as("step %s", i).isTrue();
    }

    assertThat(rider.x()).isCloseTo(80, within(1.0));
  }

  @Test
  void aCrusherBlocksABodyOnTwoOppositeSides() {
    Stage stage = new Stage(Solver.ARCADE);
    stage.floor(0);
    stage.fixed(Collider.box(200, 40), 0, -50).body.setVelocityY(30);
    Thing victim = stage.active(BOX, 0, -12);

    stage.run(0.4);

    assertThat(victim.y()).isEqualTo(-12);
    assertThat(victim.body.isBlocked(Side.TOP) && victim.body.isBlocked(Side.BOTTOM)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void underTheRealisticSolverFrictionCarriesARider(boolean byPosition) {
    Stage stage = new Stage(Solver.REALISTIC);
    Thing platform = stage.fixed(PLANK, 0, 0);
    Thing crate = stage.active(Collider.box(16, 8), 0, -8);
    stage.run(2);

    platform.body.setVelocity(byPosition ? Vec.ZERO : new Vec(60, 30));
    for (int i = 0; i < 120; i++) {
      if (byPosition) {
        platform.transform().setPosition(platform.x() + 1, platform.y() + 0.5);
      }
      stage.step();
    }

    assertThat(crate.body.velocity().distanceTo(new Vec(60, 30))).isLessThan(0.01);
    assertThat(crate.x()).isCloseTo(platform.x(), within(5.0));
    assertThat(crate.y()).isCloseTo(platform.y() - 8, within(0.1));
  }

  @Test
  void aTileMapThatMovesCarriesItsRider() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing raft = stage.tiles("", "", "####");
    Thing rider = stage.active(BOX, 30, 20);
    stage.step();

    raft.body.setVelocity(90, -45);
    stage.run(2);

    assertThat(rider.transform().position().distanceTo(new Vec(210, -70))).isLessThan(1e-4);
  }
}
