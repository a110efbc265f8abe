package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.count;
import static dev.inlay.graphics.Pictures.coverage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Capsule;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShapeTest {
  @RegisterExtension final Easel easel = new Easel(64, 64);

  private double filled(Shape shape) {
    return coverage(easel.paint(draw -> draw.fill(shape, Color.RED)));
  }

  private double stroked(Shape shape, double width) {
    return coverage(easel.paint(draw -> draw.stroke(shape, Color.RED, width)));
  }

  @Test
  void fillsCoverTheAreaThatGeometryGives() {
    assertThat(filled(new Rect(3, 4, 20, 10))).isEqualTo(200);
    assertThat(filled(new Circle(new Vec(30.3, 30), 25)))
        .isCloseTo(Math.PI * 625, withinPercentage(1));
    assertThat(filled(new Ellipse(new Rect(2, 2, 60, 30))))
        .isCloseTo(Math.PI * 450, withinPercentage(1));
    assertThat(filled(new Capsule(new Rect(2, 2, 60, 20))))
        .isCloseTo(800 + Math.PI * 100, withinPercentage(1));
    assertThat(filled(Polyline.of(Vec.ZERO, new Vec(9, 0), new Vec(9, 9)))).isZero();
  }

  @Test
  void strokesCoverTheirLengthTimesTheirWidth() {
    assertThat(stroked(new Circle(new Vec(32, 32), 20), 3))
        .isCloseTo(120 * Math.PI, withinPercentage(1));
    assertThat(stroked(Polyline.of(new Vec(5, 5), new Vec(35, 45)), 4))
        .isCloseTo(200, withinPercentage(2));
    assertThat(stroked(Polyline.of(new Vec(5, 5), new Vec(35, 45)), 0.25))
        .isCloseTo(12.5, withinPercentage(5));
    assertThat(stroked(new Point(new Vec(20, 20)), 20))
        .isCloseTo(100 * Math.PI, withinPercentage(2));
  }

  @Test
  void aStrokeOnWholePixelsIsCrispWithSquareCorners() {
    ShapeGraphic box = ShapeGraphic.rectangle(4, 3).withFill(Color.BLUE).withStroke(Color.RED, 1);
    easel.add(box, 2.5, 2);
    easel.add(ShapeGraphic.line(new Vec(0, 0.5), new Vec(3, 0.5)), 1, 5);
    assertShows(easel.frame(), "RRRRR", "RBBBR", "RBBBR", "RRRRR", "", ".WWW");
  }

  @Test
  void aLineWiderThanItsCornersAreRoundCoversNoPixelTwice() {
    Color half = Color.RED.withOpacity(0.5);
    easel.add(ShapeGraphic.roundedRectangle(40, 20, 2).withStroke(half, 12), 32, 20);
    easel.add(ShapeGraphic.circle(3).withStroke(half, 14), 32, 52);
    Image picture = easel.frame();
    assertThat(count(picture, color -> color.red() > 129)).isZero();
    double frame = 52 * 32 - (4 - Math.PI) * 64 - 28 * 8;
    assertThat(2 * coverage(picture)).isCloseTo(frame + Math.PI * 100, withinPercentage(1.5));
  }

  @Test
  void aRoundedRectangleLosesItsCorners() {
    easel.add(ShapeGraphic.roundedRectangle(50, 40, 10), 32, 32);
    Image picture = easel.frame();
    assertThat(coverage(picture)).isCloseTo(2000 - (4 - Math.PI) * 100, within(5.0));
    assertThat(picture.color(7, 12)).isEqualTo(Color.BLACK);
    assertThat(picture.color(7, 32)).isEqualTo(Color.WHITE);
  }

  @Test
  void concavePolygonsInEitherWindingCoverEachInsidePixelOnce() {
    easel.sampleBy(Sampling.NEAREST);
    Random random = new Random(2);
    for (int round = 0; round < 20; round++) {
      List<Vec> corners = new ArrayList<>();
      for (int i = 0; i < 15; i++) {
        corners.add(Vec.ofAngle(i * 2 * Math.PI / 15).times(random.nextDouble(4, 30)).plus(32, 32));
      }
      if (round % 2 == 1) {
        Collections.reverse(corners);
      }
      Polygon star = new Polygon(corners);
      Image picture = easel.paint(draw -> draw.fill(star, Color.RED.withOpacity(0.5)));
      Image wrong =
          Image.generate(
              64,
              64,
              (x, y) -> {
                int expected = star.contains(new Vec(x + 0.5, y + 0.5)) ? 128 : 0;
                return Math.abs(picture.color(x, y).red() - expected) > 1 ? -1 : 0;
              });
      // The GPU rounds corners to 1/256 of a pixel, which can move an edge across a pixel's middle.
      assertThat(coverage(wrong)).isLessThanOrEqualTo(2);
    }
  }

  @Test
  void aCircleStaysRoundAndItsEdgeOnePixelWideUnderZoom() {
    easel.view = Affine.scaling(15, 15);
    easel.add(ShapeGraphic.circle(2), 2, 2);
    Image picture = easel.frame();
    assertThat(coverage(picture)).isCloseTo(Math.PI * 900, withinPercentage(0.5));
    double blended = count(picture, color -> color.red() % 255 != 0);
    assertThat(blended).isCloseTo(2 * Math.PI * 30, withinPercentage(15));
  }

  @Test
  void aGradientPassesThroughItsStopsAndHoldsBeyondItsEnds() {
    Gradient gradient =
        Gradient.linear(new Vec(10.5, 0), Color.RED, new Vec(50.5, 0), Color.BLUE)
            .withStop(0.5, Color.GREEN);
    easel.add(ShapeGraphic.rectangle(64, 64).withFill(gradient), 32, 32);
    Image picture = easel.frame();
    assertNear(picture.color(0, 0), Color.RED);
    assertNear(picture.color(20, 9), Color.rgb(128, 128, 0));
    assertNear(picture.color(30, 40), Color.GREEN);
    assertNear(picture.color(63, 63), Color.BLUE);
  }

  @Test
  void aRadialGradientDependsOnlyOnTheDistanceFromItsCentre() {
    Gradient glow =
        Gradient.radial(new Vec(30.5, 30.5), Color.RED, 20, Color.BLUE).withStop(0.5, Color.GREEN);
    Image picture = easel.paint(draw -> draw.fill(new Rect(0, 0, 64, 64), glow));
    assertNear(picture.color(30, 30), Color.RED);
    assertNear(picture.color(33, 26), Color.rgb(128, 128, 0));
    assertNear(picture.color(24, 38), Color.GREEN);
    assertNear(picture.color(21, 18), Color.rgb(0, 128, 128));
    assertNear(picture.color(63, 2), Color.BLUE);
  }

  @Test
  void aRadialGradientFollowsTheTransformAndLeavesItsNeighboursAlone() {
    Gradient glow = Gradient.radial(Vec.ZERO, Color.RED, 10, Color.BLUE);
    Gradient ramp = Gradient.linear(new Vec(0.5, 0), Color.BLACK, new Vec(8.5, 0), Color.GREEN);
    for (BlendMode mode : List.of(BlendMode.NORMAL, BlendMode.LIGHTEN)) {
      Image picture =
          easel.paint(
              draw -> {
                draw.setBlendMode(mode);
                draw.fill(new Rect(0, 0, 10, 6), ramp);
                draw.save();
                draw.translate(32.5, 32.5);
                draw.rotate(Math.PI / 2);
                draw.scale(2, 1);
                draw.fill(new Rect(-10, -10, 20, 20), glow);
                draw.restore();
                draw.fill(new Rect(0, 58, 10, 6), ramp);
              });
      assertNear(picture.color(32, 42), Color.rgb(128, 0, 128));
      assertNear(picture.color(27, 32), Color.rgb(128, 0, 128));
      assertNear(picture.color(4, 3), Color.rgb(0, 128, 0));
      assertNear(picture.color(4, 61), Color.rgb(0, 128, 0));
    }
  }

  @Test
  void aRadialGradientNeedsARadius() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gradient.radial(Vec.ZERO, Color.RED, 0, Color.BLUE))
        .withMessage("The gradient's radius must be finite and above 0, but is 0.0.");
  }

  @Test
  void aGradientToTransparentDoesNotPassThroughGrey() {
    easel.background = Color.WHITE;
    Gradient fade =
        Gradient.linear(new Vec(0, 0.5), Color.RED, new Vec(0, 40.5), Color.TRANSPARENT);
    Image picture =
        easel.paint(draw -> draw.stroke(Polyline.of(new Vec(5, 0), new Vec(5, 60)), fade, 6));
    assertNear(picture.color(5, 20), Color.rgb(255, 128, 128));
  }
}
