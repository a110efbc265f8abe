package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pose that is drawn between two steps, for entities other than a world's first. */
class InterpolationTest {
  private final World world = new World();
  private final WorldControl control = WorldControl.of(world);
  private final List<PoseRow> poses = new ArrayList<>();

  InterpolationTest() {
    for (int i = 1; i <= 40; i++) {
      Transform pose = world.add(new Entity()).transform();
      pose.setPosition(10 * i, -20 * i);
      pose.setRotation(0.01 * i);
      pose.setScale(i, 2 * i);
      poses.add(PoseRow.of(pose));
    }
  }

  private static void assertHalfwayIs(PoseRow pose, double... expected) {
    double[] drawn = {
      pose.xAt(0.5), pose.yAt(0.5), pose.rotationAt(0.5), pose.scaleXAt(0.5), pose.scaleYAt(0.5)
    };
    assertThat(drawn).containsExactly(expected, within(1e-9));
  }

  @Test
  void eachEntityIsDrawnBetweenItsOwnTwoPoses() {
    control.beginStep();
    for (PoseRow pose : poses) {
      pose.setPosition(pose.x() + 4, pose.y() + 6);
      pose.setRotation(pose.rotation() + 0.2);
      pose.setScale(pose.scaleX() + 2, pose.scaleY() + 8);
    }
    control.endStep();

    for (int i = 1; i <= poses.size(); i++) {
      assertHalfwayIs(poses.get(i - 1), 10 * i + 2, -20 * i + 3, 0.01 * i + 0.1, i + 1, 2 * i + 4);
    }
  }

  @Test
  void aChangeBetweenStepsShowsAtOnceAndTheStepsOwnMotionGoesOn() {
    PoseRow pose = poses.get(2);
    control.beginStep();
    pose.setPosition(34, -54);
    control.endStep();

    pose.setPosition(134, 46);
    pose.setRotation(1);
    pose.setScale(7, 9);

    assertHalfwayIs(pose, 132, 43, 1, 7, 9);
  }

  @Test
  void anEntityThatIsAdoptedIsNotDrawnOnItsWayThere() {
    Entity sword = world.add(new Entity());
    Entity knight = world.add(new Entity());
    sword.transform().setPosition(500, 500);
    world.update(0);
    control.beginStep();

    sword.transform().setPosition(4, 0);
    knight.addChild(sword);

    assertThat(sword.transform().previousPosition()).isEqualTo(Vec.of(4, 0));
  }

  @Test
  void anEntityThatPlacesItselfAsItIsAddedStartsThere() {
    Entity entity = new Entity();
    entity.on(Entity.Added.class, added -> entity.transform().setPosition(70, 80));
    control.beginStep();

    world.add(entity);
    world.update(0);

    assertThat(entity.transform().previousPosition()).isEqualTo(Vec.of(70, 80));
  }

  @Test
  void theChoiceNotToInterpolateLastsAsAnEntityJoinsAndLeaves() {
    Entity entity = new Entity();
    Transform pose = entity.transform();
    assertThat(pose.isInterpolated()).isTrue();
    pose.setInterpolated(false);

    world.add(entity);
    assertThat(pose.isInterpolated()).isFalse();
    entity.kill();
    world.update(0);
    assertThat(pose.isInterpolated()).isFalse();

    pose.setInterpolated(true);
    world.add(entity);
    assertThat(pose.isInterpolated()).isTrue();
  }
}
