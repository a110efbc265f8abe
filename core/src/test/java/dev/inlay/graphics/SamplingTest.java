package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.count;
import static dev.inlay.graphics.Pictures.coverage;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No bleeding, no seams and no shimmer, with art that has no padding. */
class SamplingTest {
  @RegisterExtension final Easel easel = new Easel(48, 48);
  private final Sprite amidMagenta =
      Sprite.of(image("MMMMM", "MGGGM", "MGGGM", "MGGGM", "MMMMM"), 1, 1, 3, 3);

  private static Affine anyView(Random random, int round) {
    double zoom = round % 5 == 0 ? random.nextInt(1, 4) : random.nextDouble(0.4, 7);
    double shift = round % 10 == 0 ? 0.5 : random.nextDouble();
    return Affine.rotation(round % 3 == 1 ? random.nextDouble(7) : 0)
        .then(Affine.scaling(zoom, zoom))
        .then(Affine.translation(24 + shift, 24 - shift));
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void aSpriteNeverShowsItsNeighbours(Sampling sampling) {
    easel.sampleBy(sampling);
    easel.add(amidMagenta, 0, 0);
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      easel.view = anyView(random, round);
      Image picture = easel.frame();
      assertThat(count(picture, Color.GREEN::equals)).as("through %s", easel.view).isPositive();
      assertThat(count(picture, color -> color.red() > 0)).as("through %s", easel.view).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void copiesOfASpriteMeetWithNoGapAndNoOverlap(Sampling sampling) {
    easel.sampleBy(sampling);
    NineSlice panel = NineSlice.of(amidMagenta.withSize(9, 9), 1).withSize(200.6, 200.2);
    Graphics graphics = easel.show(panel, 0, 0);
    graphics.setOpacity(0.5);
    Random random = new Random(4);
    for (int round = 0; round < 150; round++) {
      graphics.use(round % 2 == 0 ? panel.withTiling(true) : TiledSprite.of(amidMagenta, 200, 200));
      easel.view = anyView(random, round);
      assertThat(
              count(easel.frame(), color -> color.red() > 0 || Math.abs(color.green() - 128) > 1))
          .as("through %s", easel.view)
          .isZero();
    }
  }

  /** How much the amount of light from a thin line varies as the camera creeps along. */
  private double shimmer(Sampling sampling, double zoom) {
    easel.sampleBy(sampling);
    DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
    for (int step = 0; step < 40; step++) {
      easel.view = Affine.translation(step * 0.037, 0).then(Affine.scaling(zoom, zoom));
      widths.accept(coverage(easel.frame().crop(0, 20, 48, 1)));
    }
    assertThat(widths.getAverage()).isCloseTo(zoom, within(0.15));
    return widths.getMax() - widths.getMin();
  }

  @Test
  void aLineOfPixelArtKeepsItsWidthAsTheCameraMoves() {
    easel.add(sprite("..W..").withSize(5, 100), 4.5, 0);
    assertThat(shimmer(Sampling.NEAREST, 2.5)).isEqualTo(1);
    for (double zoom : new double[] {1, 1.3, 2.5, 3, 4.7}) {
      assertThat(shimmer(Sampling.PIXEL_ART, zoom)).as("at zoom %s", zoom).isLessThan(0.05);
    }
  }

  @Test
  void pixelArtBlendsOnlyThePixelThatAnEdgeRunsThrough() {
    Entity entity = easel.add(sprite("RB"), 0, 0);
    entity.transform().setScale(10.5, 10.5);
    easel.view = Affine.translation(24.25, 24);
    assertThat(count(easel.frame().crop(0, 24, 48, 1), c -> c.red() > 0 && c.blue() > 0))
        .isEqualTo(1);
    entity.component(Graphics.class).use(sprite("RB").withSampling(Sampling.SMOOTH));
    assertThat(count(easel.frame().crop(0, 24, 48, 1), c -> c.red() > 0 && c.blue() > 0))
        .isBetween(10, 11);
  }

  @ParameterizedTest
  @EnumSource(names = {"PIXEL_ART", "SMOOTH"})
  void aTrimmedFrameBlendsItsEdgesAsTheUntrimmedPictureDoes(Sampling sampling) {
    easel.sampleBy(sampling);
    Image canvas = image("______", "__RG__", "__BW__", "______");
    SpriteSheet sheet = SpriteSheet.builder().frame(canvas, Duration.ofSeconds(1)).build();
    easel.view = Affine.scaling(5.3, 5.3).then(Affine.rotation(0.2));
    Image trimmed = easel.paint(draw -> draw.graphic(Sprite.of(sheet, 0), 1, 1));
    Image whole = easel.paint(draw -> draw.image(canvas, 1, 1));
    for (int i = 0; i < 48 * 48; i++) {
      Pictures.assertNear(trimmed.color(i % 48, i / 48), whole.color(i % 48, i / 48));
    }
  }

  @Test
  void smoothEdgesTakeNoColourFromClearPixels() {
    Image hiddenRed = Image.of(2, 1, new int[] {0xff00ff00, 0x00ff0000});
    easel.add(Sprite.of(hiddenRed).withSize(40, 40).withSampling(Sampling.SMOOTH), 24, 24);
    assertThat(coverage(easel.frame())).isZero();
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void anImageLargerThanTheLargestTextureShowsNoJoints(Sampling sampling) {
    easel.sampleBy(sampling);
    Random random = new Random(5);
    Image huge = Image.generate(1100, 1040, (x, y) -> 0xff000000 | random.nextInt());
    Image aroundTheJoints = huge.crop(1000, 1000, 40, 40);
    easel.view = Affine.scaling(3, 3);
    Image pieces = easel.paint(draw -> draw.image(huge, -1015, -1015));
    assertThat(easel.renderer.stats().textures()).isEqualTo(4);
    Image whole = easel.paint(draw -> draw.image(aroundTheJoints, -15, -15));
    for (int i = 0; i < 48 * 48; i++) {
      Pictures.assertNear(pieces.color(i % 48, i / 48), whole.color(i % 48, i / 48));
    }
  }

  @Test
  void aCanvasAndARenderedPictureMayExceedTheLargestTexture() {
    Image pattern = Image.generate(1500, 3, (x, y) -> x % 7 == 0 ? 0 : 0xff000000 | (x * 977 + y));
    Canvas canvas = Canvas.of(1500, 3, draw -> draw.image(pattern, 0, 0));
    easel.add(canvas, 750, 1.5);
    assertThat(easel.renderer.render(easel.stage, Affine.IDENTITY, 1500, 3)).isEqualTo(pattern);
  }
}
