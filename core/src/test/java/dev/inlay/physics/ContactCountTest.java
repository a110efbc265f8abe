package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each contact is reported once, and the same whichever of its bodies was added first. */
class ContactCountTest {
  private static final Collider CRATE = Collider.box(12, 12);

  @ParameterizedTest
  @EnumSource
  void hundredsOfContactsEachStartOnceAndEndOnce(Solver solver) {
    Stage stage = new Stage(solver);
    Thing floor = stage.fixed(Collider.box(20_000, 40), 0, 20);
    List<List<String>> logs = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      logs.add(stage.runner(CRATE, 20 * i, -7 - i / 3.0).log());
    }

    stage.run(1);
    floor.kill();
    stage.run(0.1);

    assertThat(logs).containsOnly(List.of("start BOTTOM", "end BOTTOM"));
  }

  @ParameterizedTest
  @CsvSource({"ARCADE, true", "ARCADE, false", "REALISTIC, true", "REALISTIC, false"})
  void eachPartyGetsTheNormalOutOfTheOthersSurface(Solver solver, boolean wallFirst) {
    Stage stage = Stage.weightless(solver);
    Thing wall = wallFirst ? stage.fixed(Collider.box(10, 100), 40, 0) : null;
    Thing crate = stage.runner(CRATE, 0, 0);
    wall = wallFirst ? wall : stage.fixed(Collider.box(10, 100), 40, 0);
    List<CollisionStart> starts = new ArrayList<>();
    crate.on(CollisionStart.class, starts::add);
    wall.on(CollisionStart.class, starts::add);

    crate.body.setVelocityX(100);
    stage.run(1);

    assertThat(starts).hasSize(2);
    for (CollisionStart start : starts) {
      boolean ofCrate = start.contact().self() == crate;
      assertThat(start.side()).isEqualTo(ofCrate ? Side.RIGHT : Side.LEFT);
      assertThat(start.normal().distanceTo(Vec.of(ofCrate ? -1 : 1, 0))).isLessThan(1e-9);
    }
  }
}
