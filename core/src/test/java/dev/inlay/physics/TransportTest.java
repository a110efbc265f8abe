package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Active bodies that actions and parents move. */
class TransportTest {
  private final TestGame game = TestGame.of(Scene::new);
  private final Scene scene = game.scene();

  @AfterEach
  void close() {
    game.close();
  }

  private static Actor box(BodyType type, double x, double y, double width, double height) {
    Actor box = new Actor(new Vec(x, y), Collider.box(width, height));
    box.body().setType(type);
    box.body().setBounce(0);
    box.body().setRotationLocked(true);
    return box;
  }

  @ParameterizedTest
  @EnumSource
  void aWallStopsAnActionAtAnySpeedButNotAJump(Solver solver) {
    scene.physics().setSolver(solver);
    scene.add(box(BodyType.FIXED, 108, 0, 16, 4000));
    Actor goal = scene.add(new Actor(new Vec(400, 300)));
    for (double speed : new double[] {200, 1500, 9000}) {
      Actor dasher = scene.add(box(BodyType.ACTIVE, 0, 0, 10, 20));
      Actor chaser = scene.add(box(BodyType.ACTIVE, 0, 300, 10, 20));
      dasher.actions().moveTo(new Vec(400, 0), speed);
      chaser.actions().meet(goal, speed);

      game.step(150);

      assertThat(dasher.x()).as("at %s", speed).isCloseTo(95, within(0.1));
      assertThat(dasher.actions().isIdle()).isTrue();
      assertThat(chaser.x()).as("at %s", speed).isCloseTo(95, within(0.1));
      chaser.kill();
      dasher.setPosition(200, 0);
      game.step();
      assertThat(dasher.x()).isCloseTo(200, within(0.1));
      dasher.kill();
    }
  }

  @ParameterizedTest
  @EnumSource
  void withNothingInTheWayAnActionEndsOnItsTargetAndLeavesNoVelocity(Solver solver) {
    scene.physics().setSolver(solver);
    Actor walker = scene.add(box(BodyType.ACTIVE, 0.1, 0.7, 10, 20));
    walker.actions().moveTo(new Vec(123.4, -56.7), 77);

    game.step(200);

    assertThat(walker.position()).isEqualTo(new Vec(123.4, -56.7));
    assertThat(walker.velocity()).isEqualTo(Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource
  void aChildOfThePlatformThatItStandsOnIsCarriedOnce(Solver solver) {
    scene.physics().setSolver(solver);
    scene.physics().setGravity(new Vec(0, 800));
    Actor platform = scene.add(box(BodyType.FIXED, 100, 100, 40, 10));
    Actor rider = platform.addChild(box(BodyType.ACTIVE, 0, -15, 10, 20));
    game.step(9);

    platform.setVelocity(new Vec(30, -20));
    game.step(240);

    assertThat(rider.x()).isCloseTo(0, within(solver == Solver.ARCADE ? 1e-6 : 1));
    assertThat(rider.y()).isCloseTo(-15, within(0.1));
    assertThat(rider.body().isOnGround()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aFixedChildDoesNotPushTheBodyThatWearsIt(Solver solver) {
    scene.physics().setSolver(solver);
    Actor knight = scene.add(box(BodyType.ACTIVE, 0, 0, 10, 20));
    knight.addChild(box(BodyType.FIXED, 6, 0, 6, 20));

    game.step(60);

    assertThat(knight.position()).isEqualTo(Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource
  void aHitBoxHitsOthersButNotItsWielder(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing wielder = stage.active(Collider.box(10, 10), 0, 0);
    Thing sword = wielder.addChild(new Thing(BodyType.PASSIVE, Collider.box(20, 4), 10, 0));
    Thing victim = stage.active(Collider.box(10, 10), 22, 0);
    List<String> ofWielder = wielder.log();
    List<Object> hit = new ArrayList<>();
    sword.on(CollisionStart.class, event -> hit.add(event.other()));
    stage.run(0.2);

    assertThat(hit).containsExactly(victim);
    assertThat(ofWielder).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void pickingSomethingUpEndsTheContactWithIt(Solver solver) {
    Stage stage = Stage.weightless(solver);
    Thing bearer = stage.active(Collider.box(10, 10), 0, 0);
    Thing key = stage.add(BodyType.PASSIVE, Collider.box(4, 4), 6, 0);
    List<String> log = bearer.log();
    stage.run(0.1);
    bearer.addChild(key);
    stage.run(0.1);

    assertThat(log).containsExactly("start RIGHT", "end RIGHT");
  }
}
