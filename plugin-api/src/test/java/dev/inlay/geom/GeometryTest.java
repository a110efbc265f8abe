package dev.inlay.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GeometryTest {
  @Test
  void vectorsAndRectanglesAreEqualExactlyWhenEveryComponentIs() {
    assertThat(Vec.of(-0.0, Double.NaN))
        .isEqualTo(Vec.of(0, Double.NaN))
        .hasSameHashCodeAs(Vec.of(0, Double.NaN));
    assertThat(Vec.of(1, 2)).isNotIn(Vec.of(0, 2), Vec.of(1, 0), Vec.of(2, 1), null);
    assertThat(new Rect(1, 2, 3, 4))
        .isEqualTo(new Rect(1, 2, 3, 4))
        .hasSameHashCodeAs(new Rect(1, 2, 3, 4))
        .isNotIn(
            new Rect(0, 2, 3, 4), new Rect(1, 0, 3, 4), new Rect(1, 2, 0, 4), new Rect(1, 2, 3, 0));
  }

  @Test
  void aQuarterTurnTakesRightToDown() {
    assertThat(Vec.RIGHT.rotated(Math.PI / 2).distanceTo(Vec.DOWN)).isCloseTo(0, within(1e-15));
    assertThat(Affine.rotation(Math.PI / 2).apply(Vec.RIGHT).distanceTo(Vec.DOWN))
        .isCloseTo(0, within(1e-15));
    assertThat(Vec.DOWN.angle()).isEqualTo(Math.PI / 2);
    assertThat(Vec.RIGHT.cross(Vec.DOWN)).isEqualTo(1);
  }

  @Test
  void negativeZeroEqualsZero() {
    assertThat(Vec.RIGHT.times(-1)).isEqualTo(Vec.LEFT);
    assertThat(new Rect(-0.0, 0, 1, 1)).isEqualTo(new Rect(0, 0, 1, 1));
  }

  @Test
  void lengthsCanBeSetAndLimited() {
    assertThat(Vec.of(3, 4).normalized()).isEqualTo(Vec.of(0.6, 0.8));
    assertThat(Vec.ZERO.normalized()).isEqualTo(Vec.ZERO);
    assertThat(Vec.of(30, 40).limitedTo(5)).isEqualTo(Vec.of(3, 4));
    assertThat(Vec.of(3, 4).limitedTo(6)).isEqualTo(Vec.of(3, 4));
  }

  @Test
  void transformsApplyInTheOrderChainedAndCanBeUndone() {
    Affine both = Affine.scaling(2, 4).then(Affine.translation(10, 20));

    assertThat(both.apply(Vec.ONE)).isEqualTo(Vec.of(12, 24));
    assertThat(both.inverse().apply(Vec.of(12, 24))).isEqualTo(Vec.ONE);
    assertThat(Affine.scaling(-1, 1).boundsOf(new Rect(1, 2, 3, 4)))
        .isEqualTo(new Rect(-4, 2, 3, 4));
    assertThatThrownBy(Affine.scaling(0, 1)::inverse).hasMessageContaining("flattens");
  }

  @Test
  void rectanglesThatOnlyTouchDoNotOverlap() {
    Rect box = new Rect(0, 0, 10, 10);

    assertThat(box.overlaps(new Rect(10, 0, 5, 5))).isFalse();
    assertThat(box.overlaps(new Rect(9, 9, 5, 5))).isTrue();
    assertThat(box.contains(Vec.ZERO)).isTrue();
    assertThat(box.contains(Vec.of(10, 5))).isFalse();
    assertThat(box.union(new Rect(-5, 5, 1, 20))).isEqualTo(new Rect(-5, 0, 15, 25));
  }

  @Test
  void roundShapesLeaveOutTheCornersOfTheirBounds() {
    Rect box = new Rect(0, 0, 40, 10);

    assertThat(new Capsule(box).contains(Vec.of(6, 0.1))).isTrue();
    assertThat(new Capsule(box).contains(Vec.of(1, 1))).isFalse();
    assertThat(new Ellipse(box).contains(Vec.of(6, 0.1))).isFalse();
    assertThat(new Ellipse(box).contains(Vec.of(1, 5))).isTrue();
    assertThat(new Circle(Vec.ONE, 5).contains(Vec.of(4, 5))).isTrue();
    assertThat(new Circle(Vec.ONE, 5).contains(Vec.of(5, 5))).isFalse();
  }

  @Test
  void aConcavePolygonDoesNotContainItsNotch() {
    Polygon notched =
        Polygon.of(Vec.ZERO, Vec.of(5, 5), Vec.of(10, 0), Vec.of(10, 10), Vec.of(0, 10));

    assertThat(notched.contains(Vec.of(5, 2))).isFalse();
    assertThat(notched.contains(Vec.of(1, 2))).isTrue();
    assertThat(notched.translated(Vec.ONE).bounds()).isEqualTo(new Rect(1, 1, 10, 10));
  }
}
