package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.support.Garbage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Costs that can be counted: bytes allocated and cells looked at. */
class CostTest {
  private static final int STEPS = 60;

  /** Pools may still grow by a few objects; anything for each body would be kilobytes. */
  private static final long MOST_BYTES_A_STEP = 256;

  @ParameterizedTest
  @EnumSource
  void aThousandBodiesRestingAndRunningOnTilesMakeNoGarbage(Solver solver) {
    Stage stage = new Stage(solver);
    stage.tiles("", "#".repeat(3100));
    List<Thing> runners = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      Thing thing =
          stage.runner(i % 4 < 2 ? Collider.box(12, 12) : Collider.circle(6), 48 * i + 20.3, 10);
      thing.on(CollisionStart.class, event -> runners.add(thing));
      thing.body.setVelocityX(i % 2 * 15);
    }

    assertThat(Garbage.bytesPerRun(STEPS, stage::step)).isLessThan(MOST_BYTES_A_STEP);
    assertThat(runners).hasSize(1000);
  }

  @Test
  void aHeapThatIsAwakeMakesNoGarbage() {
    Stage stage = new Stage(Solver.REALISTIC);
    stage.physics.setSleepingAllowed(false);
    stage.floor(0);
    for (int i = 0; i < 300; i++) {
      stage.active(Collider.box(16, 16), i % 50 * 17 + i / 50 * 5, -9 - i / 50 * 18);
    }

    assertThat(Garbage.bytesPerRun(STEPS, stage::step)).isLessThan(MOST_BYTES_A_STEP);
  }

  @Test
  void askingWhetherAShapeFitsMakesNoGarbage() {
    Stage stage = new Stage(Solver.ARCADE);
    stage.tiles("###", "", "###");
    Body ducked = stage.active(Collider.box(12, 12), 24, 26).body;
    Collider tall = Collider.box(12, 24);
    int[] fitted = {0};

    long bytes = Garbage.bytesPerRun(STEPS, () -> fitted[0] += ducked.fits(tall) ? 1 : 0);

    assertThat(bytes).isZero();
    assertThat(fitted[0]).isZero();
  }

  @Test
  void aQueryThatFindsNothingMakesNoGarbage() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    stage.tiles("#".repeat(30), "", "#".repeat(30));
    Thing guard = stage.active(Collider.circle(4), 8, 24);
    Vec from = Vec.of(8, 24);
    Vec to = Vec.of(400, 25);
    Circle area = new Circle(Vec.of(200, 24), 7);
    Collider shape = Collider.box(6, 6);
    CollisionGroup[] all = {};
    int[] found = {0};

    long bytes =
        Garbage.bytesPerRun(
            STEPS,
            () -> {
              guard.transform().setRotation(guard.transform().rotation() + 0.1);
              found[0] += stage.physics.raycast(from, to, all).isPresent() ? 1 : 0;
              found[0] += stage.physics.shapeCast(shape, from, to, all).isPresent() ? 1 : 0;
              found[0] += stage.physics.overlapping(area, all).size();
            });

    assertThat(bytes).isLessThan(32);
    assertThat(found[0]).isZero();
  }

  @Test
  void aQueryLooksOnlyAtWhatLiesOnItsWayToTheFirstHit() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    SketchedTerrain terrain = new SketchedTerrain("   #" + " ".repeat(5000));
    stage.tiles(terrain);
    for (int i = 0; i < 2000; i++) {
      stage.active(Collider.circle(4), 200 + 20 * i, 8);
    }
    stage.step();
    terrain.cellsVisited = 0;
    List<Body> asked = new ArrayList<>();

    RayHit hit = stage.physics.raycast(Vec.of(1, 8), Vec.of(80_000, 8), asked::add).orElseThrow();

    assertThat(hit.distance()).isEqualTo(47);
    assertThat(terrain.cellsVisited).isLessThan(10);
    assertThat(asked).containsOnly(hit.entity().component(Body.class));
  }

  @Test
  void aCrowdWithHandlersParentsAndAScaleMakesNoGarbage() {
    Stage stage = Stage.weightless(Solver.ARCADE);
    Thing parent = stage.add(BodyType.PREVENT, Collider.NONE, 5, 5);
    List<Body> crowd = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Thing thing = new Thing(BodyType.ACTIVE, Collider.circle(4), 12 * (i % 20), 12 * (i / 20));
      thing.transform().setScale(Vec.of(1.5, 1.5));
      thing.on(CollisionEnd.class, end -> thing.kill());
      parent.addChild(thing);
      crowd.add(thing.body);
    }
    crowd.forEach(body -> body.setVelocity(20, 10));

    assertThat(Garbage.bytesPerRun(STEPS, stage::step)).isLessThan(MOST_BYTES_A_STEP);
    assertThat(parent.children()).hasSize(300);
  }

  @Test
  void bodiesThatOnlyDriftMakeNoGarbage() {
    Stage stage = new Stage(Solver.ARCADE);
    for (int i = 0; i < 5000; i++) {
      Body body = stage.add(BodyType.PASSIVE, Collider.NONE, 0, 0).body;
      body.setVelocity(i, 1);
      body.setAngularVelocity(1);
    }

    assertThat(Garbage.bytesPerRun(STEPS, stage::step)).isLessThan(MOST_BYTES_A_STEP);
  }

  @ParameterizedTest
  @EnumSource
  void aHugeMapIsLookedAtNoMoreThanASmallOneAndNotAtAllForABodyAtRest(Solver solver) {
    List<Long> visits = new ArrayList<>();
    for (int size : new int[] {20, 2000}) {
      Stage stage = new Stage(solver);
      SketchedTerrain terrain =
          new SketchedTerrain(Collections.nCopies(size, "#".repeat(size)).toArray(String[]::new));
      stage.tiles(terrain);
      Thing runner = stage.runner(Collider.box(12, 12), 40, -6);
      runner.body.setVelocityX(100);
      stage.run(2);
      runner.body.setVelocityX(0);
      stage.run(0.1);
      visits.add(terrain.cellsVisited);
      stage.run(1);
      visits.add(terrain.cellsVisited);
    }

    assertThat(visits.get(0)).isPositive();
    assertThat(visits).containsOnly(visits.get(0));
  }
}
