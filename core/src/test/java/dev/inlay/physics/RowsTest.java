package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Physics keeps bodies in rows that are reused, which no body may ever notice. */
class RowsTest {
  private static final Collider BOX = Collider.box(10, 10);

  @ParameterizedTest
  @EnumSource
  void aNewcomerInheritsNothingFromTheBodyBeforeIt(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(5);
    Thing old = stage.active(Collider.circle(5), 0, 0);
    old.body.setDrag(3);
    old.body.setAxesLocked(true, false);
    old.body.setAngularVelocity(2);
    old.transform().setScale(2, 1);
    stage.run(0.5);
    old.kill();
    stage.run(0.1);

    Thing heir = stage.active(BOX, 0, -1000);
    heir.body.setVelocity(30, 0);
    stage.run(1);

    assertThat(heir.x()).isCloseTo(30, within(1e-9));
    assertThat(heir.y()).isCloseTo(-1000 + Stage.GRAVITY / 2, within(1e-9));
    assertThat(heir.transform().rotation()).isZero();
    assertThat(heir.body.isOnGround()).isFalse();
  }

  @Test
  void theEndOfAContactNamesTheBodyThatLeftAndNotTheOneInItsRow() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing floor = stage.floor(5);
    Thing rider = stage.active(BOX, 0, 0);
    List<Object> partedFrom = new ArrayList<>();
    rider.on(CollisionEnd.class, end -> partedFrom.add(end.other()));
    stage.run(0.1);

    floor.kill();
    stage.world.settle();
    stage.fixed(BOX, 500, 500).body.setVelocity(600, 0);
    stage.run(0.5);

    assertThat(partedFrom).containsExactly(floor);
    assertThat(rider.x()).isZero();
    assertThat(rider.y()).isCloseTo(Stage.GRAVITY / 8, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aBodyTakesItsVelocityAlongToAnotherWorld(Solver solver) {
    Stage here = new Stage(solver);
    Stage there = Stage.weightless(solver);
    Thing traveller = here.active(BOX, 0, 0);
    here.run(0.5);

    there.world.add(traveller);
    here.active(BOX, 0, 0);
    here.run(0.25);
    there.run(1);

    assertThat(traveller.body.velocity().y()).isCloseTo(400, within(1e-9));
    assertThat(traveller.y()).isCloseTo(100 + 400, within(1e-9));
  }

  @Test
  void aBodyKeepsItsVelocityAsItLosesAndRegainsItsShape() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing thing = stage.active(BOX, 0, 0);
    stage.run(0.5);

    thing.body.setType(BodyType.PREVENT);
    stage.run(1);
    thing.body.setType(BodyType.PASSIVE);
    stage.run(1);

    assertThat(thing.y()).isCloseTo(100 + 2 * 400, within(1e-9));
  }

  @Test
  void settingsThatChangeInMidFlightCountFromTheNextStep() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing thing = stage.active(BOX, 0, 0);
    thing.body.setVelocity(100, 0);
    thing.body.setDrag(1);
    stage.run(1);
    thing.body.setDrag(2);
    stage.run(1);
    assertThat(thing.body.velocity().x()).isCloseTo(100 * Math.exp(-3), within(1e-9));

    thing.body.setDrag(0);
    stage.physics.setGravity(new Vec(0, 10));
    stage.run(1);
    thing.body.setGravityScale(3);
    stage.run(1);
    assertThat(thing.body.velocity().y()).isCloseTo(40, within(1e-9));
  }

  @Test
  void aHigherStepHeightGetsABodyOverTheLedgeThatStoppedIt() {
    Stage stage = new Stage(Solver.ARCADE);
    stage.floor(5);
    stage.fixed(Collider.box(200, 8), 120, 5);
    Thing walker = stage.active(BOX, 0, 0);
    stage.run(1, () -> walker.body.setVelocityX(60));
    assertThat(walker.x()).isEqualTo(15);

    walker.body.setStepHeight(4);
    stage.run(1, () -> walker.body.setVelocityX(60));

    assertThat(walker.x()).isGreaterThan(70);
    assertThat(walker.y()).isEqualTo(-4);
  }

  @Test
  void aSleeperFallsInTheWorldThatItIsTakenTo() {
    Stage here = new Stage(Solver.REALISTIC);
    Stage there = new Stage(Solver.REALISTIC);
    here.floor(5);
    Thing crate = here.active(BOX, 0, 0);
    here.run(1);
    assertThat(crate.body.isAsleep()).isTrue();

    there.world.add(crate);
    there.run(1);

    assertThat(crate.body.velocity().y()).isCloseTo(Stage.GRAVITY, within(1e-6));
  }

  @Test
  void aSleeperThatIsKilledAndUsedAgainFallsUnlessItIsPutBackToSleep() {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.floor(5);
    Thing falling = stage.active(BOX, 0, 0);
    Thing hanging = stage.active(BOX, 100, 0);
    stage.run(1);
    falling.kill();
    hanging.kill();
    stage.step();

    hanging.body.sleep();
    stage.world.add(falling).transform().setPosition(0, -1000);
    stage.world.add(hanging).transform().setPosition(100, -1000);
    stage.run(1);

    assertThat(falling.body.velocity().y()).isCloseTo(Stage.GRAVITY, within(1e-6));
    assertThat(hanging.y()).isEqualTo(-1000);
  }

  @ParameterizedTest
  @EnumSource
  void activeDescendantsGoByTheirOwnVelocityWhicheverRowsTheyGet(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing first = stage.active(BOX, 0, 500);
    Thing second = stage.active(BOX, 0, 600);
    Thing parent = stage.active(BOX, 0, 0);
    stage.step();
    second.kill();
    stage.step();
    Thing child = parent.addChild(new Thing(BodyType.ACTIVE, BOX, 0, 50));
    first.kill();
    stage.step();
    Thing grandchild = child.addChild(new Thing(BodyType.ACTIVE, BOX, 0, 50));

    parent.body.setVelocity(60, 0);
    child.body.setVelocity(30, 0);
    grandchild.body.setVelocity(10, 0);
    stage.run(1);

    assertThat(parent.x()).isCloseTo(60, within(1e-6));
    assertThat(child.x()).isCloseTo(30, within(1e-6));
    assertThat(grandchild.x()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aRiderThatLosesItsShapeFallsOffATurningPlatform() {
    Stage stage = new Stage(Solver.ARCADE);
    stage.fixed(Collider.box(100, 10), 0, 10).body.setAngularVelocity(0.1);
    Thing rider = stage.active(BOX, 0, 0);
    stage.run(0.2);
    assertThat(rider.body.isOnGround()).isTrue();

    rider.body.setCollider(BOX.asSensor());
    stage.run(1);

    assertThat(rider.y()).isCloseTo(Stage.GRAVITY / 2, within(1.0));
  }

  @ParameterizedTest
  @EnumSource
  void aFixedPartOfWhatIsPickedUpStopsPushingTheBearer(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing player = stage.active(BOX, 0, 0);
    Entity cart = stage.world.add(new Entity());
    cart.addChild(new Thing(BodyType.FIXED, BOX, 10, 0));
    stage.step();

    player.addChild(cart).transform().setPosition(-3, 0);
    stage.run(1);

    assertThat(player.x()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void physicsKeepsNothingThatHasLeft(Solver solver) {
    Stage stage = new Stage(solver);
    List<WeakReference<Entity>> gone = liveAndDie(stage);

    for (int i = 0; i < 10 && gone.stream().anyMatch(each -> !each.refersTo(null)); i++) {
      System.gc();
    }

    assertThat(gone).hasSize(3).allMatch(each -> each.refersTo(null));
    assertThat(stage.world.size()).isZero();
  }

  /** One contact ends before its bodies leave, and the other because they do. */
  private static List<WeakReference<Entity>> liveAndDie(Stage stage) {
    Thing jumper = stage.active(BOX, 10, 11);
    Thing stayer = stage.active(BOX, 40, 11);
    Thing map = stage.tiles("    ", "####");
    List<String> log = map.log();
    stage.run(0.1);
    jumper.body.setVelocityY(-500);
    stage.run(0.1);
    assertThat(log).containsExactly("start TOP", "start TOP", "end TOP");
    List<Entity> all = List.of(jumper, stayer, map);
    all.forEach(Entity::kill);
    stage.run(0.1);
    return all.stream().map(WeakReference::new).toList();
  }
}
