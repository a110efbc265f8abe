package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Physics;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Worlds keep poses in rows that are reused, which no entity may ever notice. */
class PoseRowsTest {
  @Test
  void actorsKeepTheirOwnPoseAndMotionAsTheyComeGoAndChangeWorlds() {
    List<World> worlds = List.of(new World(), new World());
    worlds.forEach(Physics::install);
    List<Actor> actors = new ArrayList<>();
    double[] expectedX = new double[20];
    for (int i = 0; i < expectedX.length; i++) {
      Actor actor = new Actor(new Vec(0, i));
      actor.setVelocity(new Vec(i, 0));
      if (i % 2 == 0) {
        actor.setScale(new Vec(i, -1));
      }
      actors.add(actor);
    }
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      for (int change = 0; change < 6; change++) {
        Actor actor = actors.get(random.nextInt(actors.size()));
        if (random.nextInt(3) == 0) {
          actor.kill();
          worlds.forEach(World::settle);
        } else {
          worlds.get(random.nextInt(2)).add(actor);
        }
      }
      for (World world : worlds) {
        WorldControl.of(world).beginStep();
        world.update(1);
      }
      for (int i = 0; i < expectedX.length; i++) {
        expectedX[i] += actors.get(i).isAlive() ? i : 0;
        assertThat(actors.get(i).position()).isEqualTo(new Vec(expectedX[i], i));
        assertThat(actors.get(i).scale()).isEqualTo(i % 2 == 0 ? new Vec(i, -1) : Vec.ONE);
      }
    }
  }
}
