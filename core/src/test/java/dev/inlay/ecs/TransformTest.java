package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Vec;
import org.junit.jupiter.api.Test;

class TransformTest {
  private final World world = new World();
  private final Entity entity = world.add(new Entity());
  private final Transform pose = entity.transform();

  @Test
  void aChildInheritsScaleTurnPositionAndDepth() {
    pose.setPosition(100, 50);
    pose.setRotation(Math.PI / 2);
    pose.setScale(2, 2);
    pose.setZ(3);
    Transform child = entity.addChild(new Entity()).transform();
    child.setPosition(10, 0);
    child.setZ(1);

    assertThat(child.worldPosition().distanceTo(Vec.of(100, 70))).isCloseTo(0, within(1e-9));
    assertThat(child.toWorld().apply(Vec.RIGHT).distanceTo(Vec.of(100, 72)))
        .isCloseTo(0, within(1e-9));
    assertThat(child.worldZ()).isEqualTo(4);

    child.setWorldPosition(80, 50);
    assertThat(child.position().distanceTo(Vec.of(0, 10))).isCloseTo(0, within(1e-9));
  }

  @Test
  void onlyTheLatestStepIsInterpolated() {
    WorldControl.of(world).beginStep();
    pose.setPosition(4, 0);
    pose.setPosition(8, 0);
    assertThat(PoseRow.of(pose).xAt(0.25)).isEqualTo(2);

    WorldControl.of(world).beginStep();
    assertThat(PoseRow.of(pose).xAt(0.25)).isEqualTo(8);
  }

  @Test
  void aTeleportAMirrorAndAnOptOutAreNotInterpolated() {
    WorldControl.of(world).beginStep();
    pose.teleport(Vec.of(100, 0));
    pose.setScale(-1, 3);
    assertThat(PoseRow.of(pose).xAt(0)).isEqualTo(100);
    assertThat(PoseRow.of(pose).scaleXAt(0.5)).isEqualTo(-1);
    assertThat(PoseRow.of(pose).scaleYAt(0.5)).isEqualTo(2);

    pose.setInterpolated(false);
    assertThat(PoseRow.of(pose).scaleYAt(0.5)).isEqualTo(3);
  }

  @Test
  void aWrappedAngleIsInterpolatedTheShortWay() {
    pose.setRotation(3);
    WorldControl.of(world).beginStep();
    pose.setRotation(-3);

    assertThat(PoseRow.of(pose).rotationAt(0.5)).isCloseTo(-Math.PI, within(1e-9));
  }

  @Test
  void aNanIsRefusedByName() {
    entity.setName("hero");

    assertThatThrownBy(() -> pose.setPosition(1, Double.NaN))
        .hasMessage("The position of Entity \"hero\" #1 must be finite, but is NaN.");
  }
}
