package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How the arcade solver treats a character on still ground. */
class PlatformerTest {
  private static final Collider BOX = Collider.box(12, 24);
  private static final String[] HILL = {
    "", "", "      /##\\", "     /####\\", "    /######\\", "#".repeat(40)
  };

  private final Stage stage = new Stage(Solver.ARCADE);

  static Stream<Collider> shapes() {
    return Stream.of(BOX, Collider.capsule(12, 24));
  }

  @Test
  void aBodyRestsExactlyOnTheFloor() {
    Thing floor = stage.floor(100);
    Thing player = stage.active(BOX, 0.1, 3.3);

    stage.run(2);

    assertThat(player.transform().position()).isEqualTo(new Vec(0.1, 88));
    assertThat(player.body.velocity()).isEqualTo(Vec.ZERO);
    assertThat(player.body.ground()).contains(floor);
    assertThat(Stream.of(Side.values()).filter(player.body::isBlocked))
        .containsExactly(Side.BOTTOM);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyStandsStillOnASlope(Collider shape) {
    stage.tiles(HILL);
    Thing player = stage.active(shape, 85, 0);
    stage.run(1);
    double y = player.y();

    stage.run(10);

    assertThat(player.x()).isEqualTo(85);
    assertThat(player.y()).isCloseTo(y, within(1e-9));
    assertThat(Stream.of(Side.values()).filter(player.body::isBlocked))
        .containsExactly(Side.BOTTOM);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyKeepsItsPaceAndItsFeetOverAHill(Collider shape) {
    stage.tiles(HILL);
    for (double speed : new double[] {30, 60, 97.1, 120, 480, -60, -333}) {
      double start = speed > 0 ? 26 : 246;
      Thing player = stage.active(shape, start, 68);
      List<String> log = player.log();
      player.body.setVelocityX(speed);
      double seconds = Math.floor(220 / Math.abs(speed) * 60) / 60;

      stage.run(seconds, () -> assertThat(player.body.isOnGround()).as("%s", player.x()).isTrue());

      assertThat(player.x()).isCloseTo(start + speed * seconds, within(1e-3));
      assertThat(log).containsExactly("start BOTTOM");
      player.kill();
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aSteepSlopeCannotBeClimbedAndIsSlidDown(Collider shape) {
    stage.floor(0);
    stage.fixed(Collider.polygon(new Vec(0, 0), new Vec(50, -120), new Vec(50, 0)), 0, 0);
    Thing climber = stage.active(shape, -30, -12);
    stage.run(2, () -> climber.body.setVelocityX(200));
    assertThat(climber.y()).isCloseTo(-12, within(1e-6));
    assertThat(climber.body.isBlocked(Side.RIGHT)).isTrue();

    climber.transform().setPosition(25, -110);
    stage.run(2, () -> climber.body.setVelocityX(200));

    assertThat(climber.y()).isCloseTo(-12, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aBodyWedgedBetweenSteepSlopesRestsAndCanJumpOut(Collider shape) {
    stage.fixed(Collider.chain(new Vec(-40, -100), Vec.ZERO, new Vec(40, -100)), 0, 0);
    Thing player = stage.active(shape, 11, -100);
    stage.run(3);
    assertThat(player.body.isOnGround()).isTrue();
    assertThat(player.body.velocity().length()).isLessThan(1e-3);
    double y = player.y();

    player.body.setVelocityY(-240);
    stage.run(0.3);

    assertThat(player.y()).isCloseTo(y - 36, within(1e-3));
  }

  @Test
  void theSteepestWalkableSlopeCanBeSet() {
    stage.tiles(HILL);
    Thing player = stage.active(BOX, 26, 68);
    player.body.setMaxSlope(Math.toRadians(30));

    stage.run(2, () -> player.body.setVelocityX(100));

    assertThat(player.x()).isCloseTo(58, within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aJumpReachesItsHeightAlsoAlongAWall(Collider shape) {
    stage.tiles("  #", "  #", "  #", "  #", "  #", "###");
    Thing player = stage.active(shape, 26, 68);
    stage.step();

    player.body.setVelocity(50, -240);
    stage.run(0.3, () -> player.body.setVelocityX(50));

    assertThat(player.y()).isCloseTo(68 - 240 * 240 / (2 * Stage.GRAVITY), within(1e-6));
    assertThat(player.body.isOnGround()).isFalse();
  }

  @Test
  void aCeilingEndsAJumpAndNotARun() {
    stage.tiles("########", "", "", "########");
    Thing player = stage.active(BOX, 10, 36);
    List<String> log = player.log();
    stage.step();

    player.body.setVelocity(60, -400);
    stage.run(1);

    assertThat(player.x()).isCloseTo(70, within(1e-6));
    assertThat(log)
        .containsExactly("start BOTTOM", "end BOTTOM", "start TOP", "end TOP", "start BOTTOM");
  }

  @Test
  void aBodyExactlyOneTileInSizeFitsATunnelAndAShaft() {
    stage.tiles("########", "", "########");
    Thing crawler = stage.active(Collider.box(16, 16), 8, 24);
    crawler.body.setVelocityX(50);
    stage.tiles("", "", "", "", "# #", "# #", "# #", "###");
    Thing faller = stage.active(Collider.box(16, 16), 24, 56);

    stage.run(2);

    assertThat(crawler.x()).isCloseTo(108, within(1e-6));
    assertThat(faller.y()).isEqualTo(104);
    assertThat(Stream.of(Side.values()).filter(faller.body::isBlocked))
        .containsExactly(Side.BOTTOM, Side.LEFT, Side.RIGHT);
  }

  @Test
  void aBodyWalksOffALedgeIntoFreeFall() {
    stage.tiles("", "", "##");
    Thing player = stage.active(BOX, 20, 20);
    player.body.setVelocityX(60);

    stage.run(0.3);
    stage.run(0.5);

    assertThat(player.y()).isCloseTo(20 + Stage.GRAVITY * 0.25 / 2, within(0.01));
  }

  @Test
  void stairsAreWalkedUpToTheStepHeight() {
    stage.floor(0);
    stage.fixed(Collider.box(100, 8), 100, 0);
    stage.fixed(Collider.box(20, 20), 140, 0);
    Thing player = stage.active(BOX, 0, -12);
    player.body.setStepHeight(4);

    stage.run(3, () -> player.body.setVelocityX(100));

    assertThat(player.transform().position()).isEqualTo(new Vec(124, -16));
  }

  @Test
  void aPlayerDucksThroughAGapAndStandsUpOnlyBeyondIt() {
    Collider ducked = Collider.box(12, 12).translated(new Vec(0, 6));
    stage.tiles("   ##", "   ##", "", "############");
    Thing player = stage.active(BOX, 10, 36);
    List<String> log = player.log();
    stage.step();

    player.body.setCollider(ducked);
    player.body.setVelocityX(60);
    stage.run(1);
    assertThat(player.body.fits(BOX)).isFalse();
    stage.run(1);
    assertThat(player.body.fits(BOX)).isTrue();
    player.body.setCollider(BOX);
    stage.step();

    assertThat(player.x()).isCloseTo(131, within(1e-6));
    assertThat(player.y()).isEqualTo(36);
    assertThat(log).containsExactly("start BOTTOM");
  }

  @Test
  void standingUpUnderARoofSqueezesButDoesNotPopThroughIt() {
    stage.tiles("########", "", "########");
    Thing player = stage.active(Collider.box(12, 12).translated(new Vec(0, 6)), 56, 20);
    stage.run(0.1);

    player.body.setCollider(BOX);
    stage.run(1);

    assertThat(player.transform().position()).isEqualTo(new Vec(56, 20));
    assertThat(player.body.isBlocked(Side.TOP) && player.body.isBlocked(Side.BOTTOM)).isTrue();
  }

  @Test
  void aBodyThatGrowsInACornerMovesOutOfIt() {
    stage.tiles("#", "#", "#", "#####");
    Thing player = stage.active(Collider.box(8, 8), 20, 44);
    stage.run(0.1);

    player.transform().setScale(2, 3);
    stage.step();

    assertThat(player.transform().position().distanceTo(new Vec(24, 36))).isLessThan(1e-6);
  }

  @Test
  void aBodyMovedBySettingItsPositionIsStillStoppedByAWall() {
    stage.tiles("    #", "    #", "#####");
    Thing player = stage.active(BOX, 10, 20);

    for (int i = 0; i < 60; i++) {
      player.transform().setPosition(player.x() + 3, player.y());
      stage.step();
    }

    assertThat(player.transform().position().distanceTo(new Vec(58, 20))).isLessThan(1e-6);
  }

  @Test
  void aPlayerPushesACrateUpToAWallAndNotIntoIt() {
    stage.tiles("        #", "        #", "#########");
    Thing player = stage.active(BOX, 10, 20);
    Thing crate = stage.active(Collider.box(16, 16), 24, 24);

    player.body.setVelocityX(60);
    stage.run(1, () -> player.body.setVelocityX(60));
    assertThat(crate.x()).isCloseTo(24 + 30, within(1e-3));
    stage.run(4, () -> player.body.setVelocityX(60));

    assertThat(crate.x()).isEqualTo(120);
    assertThat(player.x()).isCloseTo(106, within(1e-4));
    assertThat(player.body.isBlocked(Side.RIGHT)).isTrue();
  }

  @Test
  void aPlayerWalksOverARowOfCratesWithoutMovingThem() {
    stage.floor(16);
    Thing player = stage.active(BOX, 0, -12);
    List<Thing> crates =
        Stream.of(0, 16, 32, 48, 64).map(x -> stage.active(Collider.box(16, 16), x, 8)).toList();
    player.body.setVelocityX(60);

    stage.run(1, () -> assertThat(player.body.isOnGround()).isTrue());

    assertThat(player.x()).isCloseTo(60, within(1e-6));
    assertThat(crates).extracting(Thing::x).containsExactly(0.0, 16.0, 32.0, 48.0, 64.0);
  }

  @Test
  void withoutGravityABodySlidesAlongADiagonalWall() {
    stage.physics.setGravity(Vec.ZERO);
    stage.tiles("     /#", "    /##", "   /###", "  /####", " /#####");
    Thing walker = stage.active(Collider.box(8, 8), 20, 68);

    walker.body.setVelocityX(120);
    stage.run(0.8, () -> walker.body.setVelocity(120, 0));

    assertThat(walker.transform().position().distanceTo(new Vec(68, 20))).isLessThan(1e-3);
    assertThat(walker.body.isOnGround()).isFalse();
  }

  @Test
  void aBodyWithItsOwnGravityStandsOnTheCeiling() {
    stage.tiles("####");
    Thing player = stage.active(BOX, 30, 80);
    player.body.setGravity(new Vec(0, -500));

    stage.run(1);

    assertThat(player.y()).isEqualTo(28);
    assertThat(player.body.isOnGround() && player.body.isBlocked(Side.TOP)).isTrue();
  }
}
