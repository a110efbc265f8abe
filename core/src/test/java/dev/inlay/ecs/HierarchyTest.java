package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** World poses through several parents, and what happens to a pose as its entity changes hands. */
class HierarchyTest {
  private final World world = new World();

  private static Entity posed(double x, double y, double rotation, double scaleX, double scaleY) {
    Entity entity = new Entity();
    entity.transform().setPosition(x, y);
    entity.transform().setRotation(rotation);
    entity.transform().setScale(scaleX, scaleY);
    return entity;
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "-2, 3", "2, -0.5", "1, 4", "4, 1"})
  void aGrandchildsWorldPositionAgreesWithJava2dInBothDirections(double scaleX, double scaleY) {
    Transform leaf =
        world
            .add(posed(100, -50, 0.7, scaleX, scaleY))
            .addChild(posed(8, 5, -1.9, 1.5, 0.25))
            .addChild(posed(-3, 11, 0, 1, 1))
            .transform();
    AffineTransform parents = AffineTransform.getTranslateInstance(100, -50);
    parents.rotate(0.7);
    parents.scale(scaleX, scaleY);
    parents.translate(8, 5);
    parents.rotate(-1.9);
    parents.scale(1.5, 0.25);

    Point2D place = parents.transform(new Point2D.Double(-3, 11), null);
    assertThat(leaf.worldX()).isCloseTo(place.getX(), within(1e-9));
    assertThat(leaf.worldY()).isCloseTo(place.getY(), within(1e-9));

    Point2D target = parents.transform(new Point2D.Double(20, -7), null);
    leaf.setWorldPosition(target.getX(), target.getY());
    assertThat(leaf.position().distanceTo(Vec.of(20, -7))).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 0.9", "-2, 3, 0.5", "2, -3, 0.5", "-2, -3, 0.9"})
  void anglesAddUnlessTheParentIsMirroredAndScalesMultiply(double x, double y, double angle) {
    Entity parent = world.add(posed(0, 0, 0.7, x, y));
    Transform child = parent.addChild(posed(0, 0, 0.2, 5, 7)).transform();

    assertThat(parent.transform().worldRotation()).isEqualTo(0.7);
    assertThat(child.worldRotation()).isCloseTo(angle, within(1e-12));
    assertThat(child.worldScaleX()).isEqualTo(5 * x);
    assertThat(child.worldScaleY()).isEqualTo(7 * y);
  }

  @Test
  void aRemovedChildNoLongerFollowsItsParent() {
    Entity parent = world.add(posed(100, 50, 1, 2, 2));
    Entity child = parent.addChild(posed(3, 4, 0, 1, 1));

    parent.removeChild(child);
    world.add(child);

    assertThat(child.transform().hasParent()).isFalse();
    assertThat(child.transform().worldPosition()).isEqualTo(Vec.of(3, 4));
  }

  @Test
  void aRefusedAdoptionOutsideAnyWorldChangesNothing() {
    Entity parent = new Entity();
    Entity child = parent.addChild(new Entity());
    Entity stranger = new Entity();

    assertThatIllegalArgumentException().isThrownBy(() -> stranger.addChild(child));
    assertThatIllegalArgumentException().isThrownBy(() -> child.addChild(parent));

    assertThat(child.parent()).containsSame(parent);
    assertThat(parent.parent()).isEmpty();
    assertThat(stranger.children()).isEmpty();
  }

  @Test
  void aRotationScaleOrDepthThatIsNotFiniteIsRefusedByName() {
    Transform pose = world.add(new Entity()).transform();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> pose.setRotation(Double.NaN))
        .withMessageContaining("rotation");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pose.setScale(1, Double.POSITIVE_INFINITY))
        .withMessageContaining("scale");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pose.setZ(Double.NaN))
        .withMessageContaining("z of");
  }
}
