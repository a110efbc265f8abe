package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sheets, groups, and the graphics that repeat or stretch a sprite. */
class PatternTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  @RegisterExtension final Easel easel = new Easel(8, 6);

  private Image drawn(Graphic graphic) {
    return easel.paint(draw -> draw.graphic(graphic, 0, 0));
  }

  @Test
  void aGridSkipsItsMarginAndSpacing() {
    Image sheet = image("MMMMMMM", "MRRMGGM", "MMMMMMM", "MBBMYWM");
    SpriteGrid grid = SpriteGrid.of(sheet, 2, 1).withMargin(1, 1).withSpacing(1, 1);
    assertThat(List.of(grid.columns(), grid.rows())).containsExactly(2, 2);
    assertShows(drawn(grid.sprite(1, 0)), "GG");
    assertShows(drawn(grid.sprite(3)), "YW");
    assertShows(drawn(grid.row(1).get(0)), "BB");
    assertShows(drawn(grid.animation(SECOND, 2, 0)), "BB");
    assertThat(grid.animation(SECOND).frames()).hasSize(4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.sprite(4))
        .withMessage("The cell number must be from 0 to 3, but is 4.");
  }

  @Test
  void anAtlasGivesRegionsByNameAndListsThemForAWrongOne() {
    SpriteAtlas atlas =
        SpriteAtlas.builder(image("RGB")).region("a", 0, 0, 1, 1).region("b", 1, 0, 2, 1).build();
    assertShows(drawn(atlas.sprite("b")), "GB");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> atlas.animation(SECOND, "a", "c"))
        .withMessage("No region \"c\" in the atlas. Available: a, b.");
  }

  @Test
  void aGroupIsAnchoredAndFlippedAsOneAndItsAnimationsFollowThePlayhead() {
    Animation blink = Animation.of(SECOND, sprite("G"), sprite("Y"));
    Graphics graphics = easel.show(GraphicGroup.of(sprite("RR", "RR")).with(blink, 3, 1), 2, 1);
    assertShows(easel.frame(), "RR", "RR.G");
    graphics.setFlipX(true);
    easel.step(1);
    assertShows(easel.frame(), "..RR", "Y.RR");
  }

  @Test
  void aTiledSpriteIsCutOffAtItsEdges() {
    TiledSprite wall = TiledSprite.of(sprite("RGB", "YCW"), 7, 3);
    assertShows(drawn(wall), "RGBRGBR", "YCWYCWY", "RGBRGBR");
    assertShows(drawn(wall.withSize(4, 2).withShift(1, -1)), "WYCW", "BRGB");
    assertShows(drawn(TiledSprite.of(sprite("RGB").withFlipX(true), 5, 1)), "BGRBG");
  }

  @Test
  void aTiledAnimationChangesEveryCopy() {
    easel.add(TiledSprite.of(Animation.of(SECOND, sprite("RG"), sprite("BY")), 4, 2), 2, 1);
    easel.step(1);
    assertShows(easel.frame(), "BYBY", "BYBY");
  }

  @Test
  void aHugeTiledSpriteCostsOnlyWhatShows() {
    easel.add(TiledSprite.of(sprite("RG", "BY"), 1e9, 1e9), 0, 0);
    easel.draw();
    assertThat(easel.renderer.stats().quads()).isEqualTo(4 * 3);
  }

  @Test
  void aNineSliceKeepsItsCornersAndStretchesOrRepeatsTheRest() {
    NineSlice panel = NineSlice.of(sprite("RGBR", "YWCY", "RGBR"), 1).withSize(6, 4);
    assertShows(drawn(panel), "RGGBBR", "YWWCCY", "YWWCCY", "RGGBBR");
    assertShows(drawn(panel.withTiling(true).withSize(7, 3)), "RGBGBGR", "YWCWCWY", "RGBGBGR");
    assertShows(drawn(panel.withSize(2, 2)), "RR", "RR");
  }

  @Test
  void aNineSliceComesFromASliceOfASheet() {
    Slice.Key key = Slice.Key.of(0, new Rect(1, 0, 4, 3)).withCenter(new Rect(2, 1, 1, 1));
    SpriteSheet sheet =
        SpriteSheet.builder()
            .frame(image("_RRGB", "_YYWC", "__RGB"), SECOND)
            .slice(Slice.of("box", List.of(key)))
            .slice(Slice.of("hit", List.of(Slice.Key.of(0, new Rect(0, 0, 1, 1)))))
            .build();
    assertShows(
        drawn(NineSlice.of(sheet, "box").withSize(5, 4)), "RRGGB", "YYWWC", "YYWWC", ".RGGB");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NineSlice.of(sheet, "hit"))
        .withMessageContaining("\"hit\" has no centre");
  }

  @Test
  void aThreeSliceMakesAPlatformOfAnyLength() {
    ThreeSlice platform = ThreeSlice.horizontal(sprite("RR"), sprite("GY"), sprite("BB"), 7);
    assertShows(drawn(platform), "RRGYGBB");
    assertShows(drawn(platform.withLength(8).withTiling(false)), "RRGGYYBB");
    assertShows(drawn(platform.withLength(2)), "RB");
    assertShows(
        drawn(ThreeSlice.vertical(sprite("R"), sprite("G", "Y"), sprite("B"), 5)),
        "R",
        "G",
        "Y",
        "G",
        "B");
  }

  @Test
  void aParallaxLayerScrollsAtItsOwnRateAndRepeatsWithoutEnd() {
    easel.add(Parallax.of(sprite("RGB"), 0.5, 1).withRepeatX(true), 0, 1);
    easel.view = Affine.translation(4, 0);
    assertShows(easel.frame(), "", "BRGBRGBR");
    easel.view = Affine.translation(4 - 2, 0);
    assertShows(easel.frame(), "", "RGBRGBRG");
    easel.view = Affine.translation(4 + 6e8, 1);
    assertShows(easel.frame(), "", "", "BRGBRGBR");
  }

  @Test
  void aParallaxLayerDriftsAlongEitherAxis() {
    easel.add(Parallax.of(sprite("R", "G", "B"), 1, 1).withRepeatY(true).withVelocity(0, 2), 0, 0);
    easel.step(1);
    assertShows(easel.frame(), "G", "B", "R", "G", "B", "R");
    easel.fraction = 0.5;
    assertShows(easel.frame(), "B", "R", "G", "B", "R", "G");
  }

  @Test
  void aFittedLayerCoversAnyViewAtAnyZoom() {
    Parallax sky = Parallax.of(sprite("RR", "RR", "RR"), 0.3, 0.3);
    Graphics graphics = easel.show(sky, 0, 0);
    for (Parallax fitted :
        List.of(
            sky.withFit(Parallax.Fit.COVER),
            sky.withFit(Parallax.Fit.HEIGHT).withRepeatX(true),
            sky.withFit(Parallax.Fit.WIDTH).withRepeatY(true))) {
      graphics.use(fitted);
      for (double zoom : new double[] {0.37, 1, 2.9}) {
        easel.view = Affine.translation(-123.4, 56.7).then(Affine.scaling(zoom, zoom));
        assertThat(Pictures.count(easel.frame(), Color.RED::equals)).isEqualTo(8 * 6);
      }
    }
    graphics.use(Parallax.of(sprite("R", "G", "B"), 0, 0).withFit(Parallax.Fit.HEIGHT));
    assertShows(easel.frame(), "....RR", "....RR", "....GG", "....GG", "....BB", "....BB");
  }
}
