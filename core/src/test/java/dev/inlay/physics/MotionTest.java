package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MotionTest {
  @ParameterizedTest
  @EnumSource
  void everyTypeMovesAndSpinsButOnlyAnActiveOneFalls(BodyType type) {
    for (Collider collider : List.of(Collider.NONE, Collider.circle(4))) {
      Stage stage = new Stage(Solver.ARCADE);
      Thing thing = stage.add(type, collider, 0, 0);
      thing.body.setVelocityX(30);
      thing.body.setAngularVelocity(2);
      stage.run(1);
      thing.body.setAcceleration(new Vec(10, 0));
      stage.run(1);

      assertThat(thing.x()).isCloseTo(65, within(1e-9));
      assertThat(thing.y())
          .isCloseTo(type == BodyType.ACTIVE ? 2 * Stage.GRAVITY : 0, within(1e-9));
      assertThat(thing.transform().rotation()).isCloseTo(4, within(1e-9));
    }
  }

  @Test
  void aBodyCanScaleOrReplaceTheGravityOfTheScene() {
    Stage stage = new Stage(Solver.ARCADE);
    Body body = stage.active(Collider.NONE, 0, 0).body;

    body.setGravityScale(0.5);
    stage.run(1);
    body.setGravity(new Vec(100, 0));
    stage.run(1);
    body.clearGravity();
    stage.run(1);

    assertThat(body.velocity().distanceTo(new Vec(50, Stage.GRAVITY))).isLessThan(1e-9);
  }

  @Test
  void driftersKeepTheirOwnSpeedsAsOthersComeAndGo() {
    Stage stage = new Stage(Solver.ARCADE);
    List<Thing> things = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      things.add(stage.add(BodyType.PASSIVE, Collider.NONE, 0, 0));
      things.get(i).body.setVelocityX(i);
    }
    stage.run(1);
    for (int i = 0; i < 100; i += 3) {
      things.get(i).removeComponentNow(Body.class);
    }
    things.get(98).body.setVelocityY(7);
    stage.run(1);

    for (int i = 0; i < 100; i++) {
      assertThat(things.get(i).x()).isCloseTo(i % 3 == 0 ? i : 2 * i, within(1e-9));
    }
    assertThat(things.get(98).y()).isCloseTo(7, within(1e-9));
  }

  @Test
  void aBodyThatMovesToAnotherWorldIsSimulatedThereAlone() {
    Stage first = new Stage(Solver.ARCADE);
    Stage second = new Stage(Solver.ARCADE);
    first.floor(10);
    second.floor(100);
    Thing box = first.active(Collider.box(8, 8), 0, 0);
    first.run(1);

    second.world.add((Entity) box);
    second.run(1, first::step);

    assertThat(box.y()).isEqualTo(96);
    assertThat(Physics.install(second.world)).isSameAs(second.physics);
  }

  @ParameterizedTest
  @EnumSource
  void editingACellTakesEffectInTheNextStepEvenUnderASleeper(Solver solver) {
    Stage stage = new Stage(solver);
    SketchedTerrain terrain = new SketchedTerrain("", "###", "   ", "   ", "###");
    stage.tiles(terrain);
    Thing box = stage.runner(Collider.box(8, 8), 24, 12);
    List<String> log = box.log();
    stage.run(2);

    terrain.set(1, 1, ' ');
    terrain.set(1, 3, '#');
    stage.step();
    assertThat(log).containsExactly("start BOTTOM", "end BOTTOM");
    stage.run(1);

    assertThat(box.y()).isCloseTo(44, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void twoRunsGiveTheSameBits(Solver solver) {
    assertThat(tumble(solver)).hasSizeGreaterThan(400).isEqualTo(tumble(solver));
  }

  private static List<Object> tumble(Solver solver) {
    Random random = new Random(11);
    Stage stage = new Stage(solver);
    stage.tiles("#        #", "#        #", "#\\  --  /#", "##\\    /##", "##########");
    List<Collider> shapes =
        List.of(Collider.box(9, 7), Collider.circle(4), Collider.capsule(5, 12));
    List<Object> trace = new ArrayList<>();
    List<Thing> things = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      Thing thing = stage.active(shapes.get(i % 3), random.nextDouble(30, 130), -6.0 * i);
      thing.on(CollisionStart.class, event -> trace.add(event.contact().toString()));
      things.add(thing);
    }
    stage.run(2);
    things.subList(0, 10).forEach(Thing::kill);
    stage.run(1);
    things.forEach(
        thing -> trace.addAll(List.of(thing.x(), thing.y(), thing.transform().rotation())));
    return trace;
  }
}
