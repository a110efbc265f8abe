package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EventTest {
  private static final Collider BOX = Collider.box(16, 16);

  @ParameterizedTest
  @CsvSource({
    "PREVENT, PREVENT, false, false, false", "PREVENT, PASSIVE, false, false, false",
    "PREVENT, ACTIVE, false, false, false", "PREVENT, FIXED, false, false, false",
    "PASSIVE, PASSIVE, true, false, false", "PASSIVE, ACTIVE, true, false, false",
    "PASSIVE, FIXED, true, false, false", "ACTIVE, ACTIVE, true, true, true",
    "ACTIVE, FIXED, true, true, false", "FIXED, FIXED, false, false, false"
  })
  void theTypesOfTwoBodiesSayWhoHearsAndWhoIsPushed(
      BodyType first, BodyType second, boolean heard, boolean firstPushed, boolean secondPushed) {
    for (Solver solver : Solver.values()) {
      Stage stage = Stage.weightless(solver);
      Thing a = stage.add(first, BOX, 0, 0);
      Thing b = stage.add(second, BOX, 12, 0);
      List<String> logOfA = a.log();
      List<String> logOfB = b.log();

      stage.run(1);

      assertThat(logOfA).isEqualTo(heard ? List.of("start RIGHT") : List.of());
      assertThat(logOfB).isEqualTo(heard ? List.of("start LEFT") : List.of());
      assertThat(a.x()).isCloseTo(firstPushed ? (secondPushed ? -2 : -4) : 0, within(0.1));
      assertThat(b.x()).isCloseTo(secondPushed ? 14 : 12, within(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLandingTellsBothPartiesTheSideNormalPointsAndSpeed(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing floor = stage.floor(50);
    Thing box = stage.runner(BOX, 5, 0);
    List<CollisionEvent> heard = new ArrayList<>();
    List<CollisionStart> heardByFloor = new ArrayList<>();
    box.on(CollisionEvent.class, heard::add);
    floor.on(CollisionStart.class, heardByFloor::add);
    box.body.setVelocityY(300);

    stage.run(0.3);

    CollisionEvent start =
        heard.stream().filter(CollisionStart.class::isInstance).findFirst().get();
    assertThat(heard.get(0)).isInstanceOf(PreCollision.class);
    assertThat(heard.get(heard.indexOf(start) - 1)).isInstanceOf(PostCollision.class);
    assertThat(start.other()).isSameAs(floor);
    assertThat(start.contact().self()).isSameAs(box);
    assertThat(start.contact().otherBody()).isSameAs(floor.body);
    assertThat(start.side()).isEqualTo(Side.BOTTOM);
    assertThat(start.normal()).isEqualTo(Vec.UP);
    assertThat(start.contact().speed()).isCloseTo(300, within(1e-6));
    assertThat(start.points()).extracting(Vec::x).containsExactlyInAnyOrder(-3.0, 13.0);
    assertThat(start.points()).allMatch(point -> Math.abs(point.y() - 50) < 1e-6);
    assertThat(heardByFloor).hasSize(1);
    assertThat(heardByFloor.get(0).side()).isEqualTo(Side.TOP);
    assertThat(heardByFloor.get(0).normal()).isEqualTo(Vec.DOWN);
  }

  @ParameterizedTest
  @EnumSource
  void aContactWithSeveralTilesSpansThemAll(Solver solver) {
    Stage stage = new Stage(solver);
    stage.tiles("", "#####");
    Thing plank = stage.active(Collider.box(40, 8), 40, 12);
    List<Vec> points = new ArrayList<>();
    plank.on(CollisionStart.class, event -> points.addAll(event.points()));

    stage.step();

    assertThat(points).extracting(Vec::x).containsExactlyInAnyOrder(20.0, 60.0);
  }

  @Test
  void anOverlapHasPreCollisionsButNoPostCollisionAndATieIsHorizontal() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing ghost = stage.add(BodyType.PASSIVE, Collider.circle(8), 0, 0);
    stage.fixed(Collider.circle(8), 5, 5);
    List<String> heard = new ArrayList<>();
    ghost.on(CollisionEvent.class, e -> heard.add(e.getClass().getSimpleName() + " " + e.side()));

    stage.step();
    stage.step();

    assertThat(heard)
        .containsExactly("PreCollision RIGHT", "CollisionStart RIGHT", "PreCollision RIGHT");
  }

  @ParameterizedTest
  @EnumSource
  void cancellingAllButLandingsMakesAOneWayPlatform(Solver solver) {
    Stage stage = new Stage(solver);
    Thing platform = stage.fixed(Collider.box(100, 8), 0, 0);
    Thing jumper = stage.runner(BOX, 0, 30);
    platform.on(
        PreCollision.class,
        event -> {
          if (jumper.body.velocity().y() < -1 || event.side() != Side.TOP) {
            event.cancel();
          }
        });
    List<String> log = jumper.log();
    jumper.body.setVelocityY(-350);

    stage.run(2);

    assertThat(jumper.y()).isCloseTo(-12, within(0.1));
    assertThat(log).containsExactly("start BOTTOM");
  }

  @ParameterizedTest
  @EnumSource
  void aBodyRemovedInsideAnyHandlerIsGoneAndItsPartnersHearTheEnd(Solver solver) {
    List<Consumer<Thing>> removals =
        List.of(
            Thing::kill,
            thing -> thing.removeComponentNow(Body.class),
            thing -> thing.parent().ifPresent(parent -> parent.removeChild(thing)),
            thing -> thing.body.setType(BodyType.PREVENT),
            thing -> thing.body.setCollider(Collider.NONE));
    for (Class<? extends CollisionEvent> when :
        List.of(PreCollision.class, PostCollision.class, CollisionStart.class)) {
      for (Consumer<Thing> removal : removals) {
        Stage stage = new Stage(solver);
        Thing floor = stage.floor(0);
        Thing victim = new Thing(BodyType.ACTIVE, BOX, 0, -8);
        stage.world.add(new Entity()).addChild(victim);
        Thing zone = stage.add(BodyType.PASSIVE, Collider.box(4, 4), 0, -8);
        Thing stone = stage.runner(Collider.circle(3), 6, -60);
        List<Entity> ended = new ArrayList<>();
        floor.on(CollisionEnd.class, event -> ended.add(event.other()));
        List<String> logOfZone = zone.log();
        stone.on(
            when,
            event -> {
              if (event.other() == victim) {
                removal.accept(victim);
                stage.physics.at(Vec.ZERO);
              }
            });

        stage.run(2);

        assertThat(ended).containsOnlyOnce(victim);
        assertThat(logOfZone).hasSize(2).last().asString().startsWith("end");
        assertThat(stone.y()).isCloseTo(-3, within(0.1));
      }
    }
  }

  @Test
  void aCoinThatTwoPlayersReachInOneStepIsTakenOnce() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing coin = stage.add(BodyType.PASSIVE, BOX, 0, 0);
    List<String> first = stage.active(BOX, -10, 0).log();
    List<String> second = stage.active(BOX, 10, 0).log();
    coin.on(CollisionStart.class, event -> coin.kill());

    stage.step();

    assertThat(first).containsExactly("start RIGHT", "end RIGHT");
    assertThat(second).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aHandlerThatMovesABodyOrAddsOneIsObeyed(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    Thing traveller = stage.runner(BOX, 0, -20);
    List<Thing> spawned = new ArrayList<>();
    traveller.once(
        PreCollision.class,
        event -> {
          traveller.transform().teleport(new Vec(500, -50));
          spawned.add(stage.runner(BOX, 100, -50));
        });

    stage.run(2);

    assertThat(traveller.x()).isEqualTo(500);
    assertThat(spawned.get(0).y()).isCloseTo(-8, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void anExceptionInAHandlerReachesTheCallerAndPhysicsGoesOn(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    Thing box = stage.runner(BOX, 0, -20);
    box.once(
        PreCollision.class,
        event -> {
          throw new IllegalStateException("from the game");
        });

    assertThatThrownBy(() -> stage.run(1)).hasMessage("from the game");
    stage.run(1);

    assertThat(box.y()).isCloseTo(-8, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void aSensorPartReportsByItselfWhileTheRestIsSolid(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    Collider feeler = Collider.box(4, 30).translated(new Vec(0, 15)).asSensor();
    Thing box = stage.runner(Collider.composite(BOX, feeler), 0, -100);
    List<Collider> parts = new ArrayList<>();
    box.on(CollisionStart.class, event -> parts.add(event.contact().collider()));

    stage.run(2);

    assertThat(parts).containsExactly(feeler, box.body.collider());
    assertThat(box.y()).isCloseTo(-8, within(0.1));
  }

  @Test
  void aCompositeIsOneContactUnlessItsPartsAreSeparate() {
    Collider left = BOX.translated(new Vec(-10, 0));
    Collider right = BOX.translated(new Vec(10, 0));
    Collider both = Collider.composite(left, right);
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.add(BodyType.PASSIVE, both, 0, 0);
    stage.add(BodyType.PASSIVE, both.withSeparateParts(), 0, 0);
    List<Collider> met = new ArrayList<>();
    stage.active(BOX, 0, 0).on(CollisionStart.class, e -> met.add(e.contact().otherCollider()));

    stage.step();

    assertThat(met).containsExactlyInAnyOrder(both, left, right);
  }

  @Test
  void aHitBoxThatIsAChildKeepsUpWithItsParent() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing knight = stage.active(BOX, 0, 0);
    Thing sword = knight.addChild(new Thing(BodyType.PASSIVE, Collider.box(10, 2), 20, 0));
    stage.fixed(BOX, 42, 0);
    List<String> log = sword.log();
    knight.body.setVelocityX(600);

    stage.step();

    assertThat(log).containsExactly("start RIGHT");
  }

  @Test
  void aPassiveBodyThatIsPutElsewhereTouchesNothingOnTheWay() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.fixed(BOX, 40, 0);
    Thing ghost = stage.add(BodyType.PASSIVE, BOX, 0, 0);
    List<String> log = ghost.log();
    stage.step();

    ghost.transform().setPosition(80, 0);
    stage.step();

    assertThat(log).isEmpty();
  }

  @Test
  void aListenerHearsOfSilentPassiveBodiesWhicheverOfThemMoves() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing listener = stage.add(BodyType.PASSIVE, BOX, 0, 0);
    List<String> log = listener.log();
    stage.add(BodyType.PASSIVE, BOX, 0, 100).body.setVelocityY(-300);
    stage.add(BodyType.PASSIVE, BOX, 100, 0);

    stage.run(1);
    listener.body.setVelocityX(100);
    stage.run(1);

    assertThat(log).hasSize(3).startsWith("start BOTTOM").endsWith("start RIGHT");
  }

  @Test
  void aHandlerAddedDuringAnOverlapReceivesItsEndAndNoStart() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.tiles("#");
    Thing ghost = stage.add(BodyType.PASSIVE, BOX, 20, 8);
    stage.run(0.1);

    List<String> log = ghost.log();
    stage.step();
    assertThat(log).isEmpty();
    ghost.transform().setPosition(60, 8);
    stage.step();

    assertThat(log).containsExactly("end LEFT");
  }

  @ParameterizedTest
  @EnumSource
  void aPauseFreezesMotionAndContactsButNotWhatIsExempt(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(0);
    stage.add(BodyType.PASSIVE, Collider.box(400, 10), 0, -8);
    Thing frozen = stage.runner(BOX, 0, -8);
    Thing cloud = stage.add(BodyType.PREVENT, Collider.NONE, 0, 0);
    Thing exempt = stage.runner(BOX, 500, -50);
    List<String> log = frozen.log();
    exempt.setPausable(false);
    stage.step();
    frozen.body.setVelocityX(50);
    cloud.body.setVelocityX(50);

    stage.world.setPaused(true);
    stage.run(1);
    assertThat(List.of(frozen.x(), cloud.x())).containsOnly(0.0);
    assertThat(exempt.y()).isCloseTo(-8, within(0.1));
    stage.world.setPaused(false);
    stage.run(1);

    assertThat(cloud.x()).isCloseTo(50, within(1e-9));
    assertThat(log).hasSize(2).allMatch(line -> line.startsWith("start"));
  }

  @ParameterizedTest
  @EnumSource
  void bodiesCollideOnlyIfEachGroupAdmitsTheOther(Solver solver) {
    CollisionGroup ghosts = CollisionGroup.named("ghosts");
    Stage stage = new Stage(solver);
    Thing floor = stage.floor(0);
    Thing ghost = stage.runner(BOX, 0, -8);
    ghost.body.setGroup(ghosts);
    List<String> log = ghost.log();
    stage.run(1);
    assertThat(ghost.y()).isCloseTo(-8, within(0.1));

    floor.body.setGroup(CollisionGroup.named("walls").ignoring(ghosts));
    stage.run(1);

    assertThat(ghost.y()).isGreaterThan(300);
    assertThat(log).containsExactly("start BOTTOM", "end BOTTOM");
  }
}
