package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Rays rank their hits by distance, and not by the order in which bodies are met or added. */
class RayOrderTest {
  private final Stage stage = new Stage(Solver.ARCADE);

  @Test
  void allHitsComeNearestFirstInEitherDirection() {
    List<Integer> places = new ArrayList<>(List.of(3, 6, 9, 12, 15, 18, 21, 200, 203, 900));
    Collections.shuffle(places, new Random(1));
    places.forEach(x -> stage.fixed(Collider.box(2, 10), x, 0));
    Collections.sort(places);

    assertThat(stage.physics.raycastAll(Vec.ZERO, Vec.of(1000, 0)))
        .extracting(hit -> (int) hit.entity().transform().x())
        .isEqualTo(places);
    Collections.reverse(places);
    assertThat(stage.physics.raycastAll(Vec.of(1000, 0), Vec.ZERO))
        .extracting(hit -> (int) hit.entity().transform().x())
        .isEqualTo(places);
  }

  @Test
  void aSmallBodyHidesALargeOneWhoseBoundsTheRayEntersFirst() {
    stage.fixed(Collider.edge(Vec.of(-10, -100), Vec.of(1000, 10)), 0, 0);
    Thing post = stage.fixed(Collider.box(2, 10), 500, 0);

    RayHit hit = stage.physics.raycast(Vec.ZERO, Vec.of(1000, 0)).orElseThrow();

    assertThat(hit.entity()).isSameAs(post);
    assertThat(hit.point().distanceTo(Vec.of(499, 0))).isLessThan(1e-9);
  }
}
