package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FastBodyTest {
  private static final List<Collider> SHAPES =
      List.of(
          Collider.box(4, 4), Collider.box(16, 16), Collider.circle(2), Collider.capsule(8, 20));

  private static Stage slowStage(Solver solver) {
    Stage stage = Stage.weightless(solver);
    stage.dt = 1 / 30.0;
    return stage;
  }

  @ParameterizedTest
  @EnumSource
  void aBodyAtFiveThousandPixelsASecondStopsAtAWallOneTileThick(Solver solver) {
    for (Collider shape : SHAPES) {
      for (double start = 0; start < 167; start += 7.3) {
        Stage stage = slowStage(solver);
        stage.tiles(Collections.nCopies(20, " ".repeat(30) + "#").toArray(String[]::new));
        Thing bullet = stage.active(shape, start, 160);
        List<String> log = bullet.log();
        bullet.body.setVelocityX(5000);

        stage.run(0.5, () -> assertThat(bullet.body.bounds().right()).isLessThan(481));

        assertThat(log).first().isEqualTo("start RIGHT");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void noBodyKickedAboutAClosedRoomEverLeavesIt(Solver solver) {
    Random random = new Random(5);
    Stage stage = slowStage(solver);
    stage.tiles(
        "############",
        "#          #",
        "#          #",
        "#    #     #",
        "#          #",
        "#\\        /#",
        "##\\      /##",
        "############");
    for (Collider shape : SHAPES) {
      Thing thing = stage.active(shape, 50, 40);
      thing.body.setBounce(1);
      stage.run(
          60,
          () -> {
            assertThat(thing.x()).isBetween(16.0, 176.0);
            assertThat(thing.y()).isBetween(16.0, 112.0);
            if (random.nextInt(3) == 0) {
              thing.body.setVelocity(Vec.ofAngle(random.nextDouble(7)).times(5000));
            }
          });
      thing.kill();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEdgeWithNoThicknessStopsItToo(Solver solver) {
    for (Collider shape : SHAPES) {
      Stage stage = slowStage(solver);
      stage.fixed(Collider.edge(new Vec(0, -500), new Vec(0, 500)), 300, 0);
      Thing bullet = stage.active(shape, 0, 0);
      bullet.body.setVelocity(5000, 700);

      stage.run(0.3, () -> assertThat(bullet.x()).isLessThan(300));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFastBodyDoesNotPassThroughAnActiveOne(Solver solver) {
    Stage stage = slowStage(solver);
    Thing crate = stage.active(Collider.box(16, 16), 250, 0);
    Thing bullet = stage.active(Collider.circle(2), 0, 0);
    List<String> log = crate.log();
    bullet.body.setVelocityX(5000);

    stage.run(0.3, () -> assertThat(bullet.x()).isLessThan(crate.x()));

    assertThat(log).first().isEqualTo("start LEFT");
  }

  @ParameterizedTest
  @EnumSource
  void aNearMissIsNotDeflected(Solver solver) {
    Stage stage = slowStage(solver);
    stage.active(Collider.circle(8), 250, 12);
    stage.fixed(Collider.box(16, 16), 420, -12);
    Thing bullet = stage.active(Collider.circle(2), 0, 0);
    bullet.body.setVelocityX(5000);

    stage.run(0.3);

    assertThat(bullet.body.velocity()).isEqualTo(new Vec(5000, 0));
  }

  @ParameterizedTest
  @EnumSource
  void aPassiveBulletHearsOfTheNearerOfTwoThingsThatItCrossesInOneStep(Solver solver) {
    Stage stage = slowStage(solver);
    stage.add(BodyType.PASSIVE, Collider.box(8, 8), 120, 8);
    Thing wall = stage.tiles("    #");
    Thing bullet = stage.add(BodyType.PASSIVE, Collider.circle(1), 0, 8);
    List<Entity> hit = new ArrayList<>();
    bullet.on(
        CollisionStart.class,
        event -> {
          hit.add(event.other());
          assertThat(event.points().get(0).distanceTo(new Vec(64, 8))).isLessThan(1e-6);
          bullet.kill();
        });
    bullet.body.setVelocityX(5000);

    stage.step();

    assertThat(hit).containsExactly(wall);
  }

  @ParameterizedTest
  @EnumSource
  void aFastFixedBodyPushesWhatIsInItsWay(Solver solver) {
    Stage stage = slowStage(solver);
    Thing ram = stage.fixed(Collider.box(8, 64), 0, 0);
    Thing crate = stage.active(Collider.box(8, 8), 130, 0);
    ram.body.setVelocityX(1500);

    stage.run(0.5, () -> assertThat(crate.x()).isGreaterThan(ram.x()));
  }
}
