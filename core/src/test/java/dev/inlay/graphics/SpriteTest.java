package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SpriteTest {
  @RegisterExtension final Easel easel = new Easel(8, 6);
  private final Sprite quarters = sprite("RG", "BY");

  @Test
  void aSpriteIsCentredOnItsEntity() {
    easel.add(quarters, 2, 2);
    assertShows(easel.frame(), "", ".RG", ".BY");
  }

  @Test
  void theAnchorAndTheOffsetMoveTheGraphic() {
    Graphics graphics = easel.show(quarters, 2, 2);
    graphics.setAnchor(new Vec(0, 1));
    graphics.setOffset(new Vec(1, 0));
    assertShows(easel.frame(), "...RG", "...BY");
    assertThat(graphics.bounds()).contains(new Rect(1, -2, 2, 2));
  }

  @Test
  void flipsMirrorInPlaceAndCancelOut() {
    Graphics graphics = easel.show(quarters.withFlipY(true), 0, 0);
    graphics.setAnchor(Vec.ZERO);
    assertShows(easel.frame(), "BY", "RG");
    graphics.setFlipX(true);
    assertShows(easel.frame(), "YB", "GR");
    graphics.setFlipY(true);
    assertShows(easel.frame(), "GR", "YB");
  }

  @Test
  void aSizeStretchesAndAnEntityTurnsClockwise() {
    easel.add(quarters.withSize(4, 2), 1, 2).transform().setRotation(Math.PI / 2);
    assertShows(easel.frame(), "BR", "BR", "YG", "YG");
  }

  @Test
  void tintsAndOpacitiesMultiply() {
    Sprite white = sprite("WW", "WW").withTint(Color.rgb(255, 128, 255)).withOpacity(0.5);
    Graphics graphics = easel.show(white, 1, 1);
    graphics.setTint(Color.YELLOW);
    graphics.setOpacity(0.5);
    easel.background = Color.BLUE;
    assertNear(easel.frame().color(0, 0), Color.rgb(64, 32, 191));
  }

  @Test
  void aTrimmedFrameKeepsItsPlaceOnItsCanvasWhenFlipped() {
    SpriteSheet sheet =
        SpriteSheet.builder().frame(image("____", "RG__"), Duration.ofSeconds(1)).build();
    Graphics graphics = easel.show(Sprite.of(sheet, 0), 2, 1);
    assertShows(easel.frame(), "", "RG");
    graphics.setFlipX(true);
    graphics.setFlipY(true);
    assertShows(easel.frame(), "..GR");
  }

  @Test
  void aSpriteOnAHalfPixelMovesLeftAndUpAndStaysCrisp() {
    easel.add(quarters, 2.5, 2.5);
    assertShows(easel.frame(), "", ".RG", ".BY");
  }

  @Test
  void aSpriteFarFromTheOriginIsPlacedExactly() {
    easel.add(quarters, 1e9 + 2, -1e9 + 2);
    easel.view = Affine.translation(-1e9, 1e9);
    assertShows(easel.frame(), "", ".RG", ".BY");
  }

  @Test
  void theFastPathDrawsWhatTheGeneralPathDraws() {
    Random random = new Random(1);
    Entity entity = easel.add(quarters, 0, 0);
    Graphics graphics = entity.component(Graphics.class);
    for (int i = 0; i < 60; i++) {
      entity.transform().setPosition(random.nextDouble(2), random.nextDouble(2));
      entity.transform().setRotation(i % 3 == 0 ? 0 : random.nextDouble(-20, 20));
      entity.transform().setScale(random.nextDouble(-2, 2), random.nextDouble(1, 2));
      graphics.setAnchor(new Vec(random.nextDouble(), random.nextDouble()));
      graphics.setFlipX(random.nextBoolean());
      graphics.setFlipY(random.nextBoolean());
      easel.view =
          Affine.rotation(i % 2).then(Affine.scaling(1.5, 1.5)).then(Affine.translation(3, 2));
      Image fast = easel.frame();
      var hook = entity.on(PreDraw.class, event -> {});
      Image general = easel.frame();
      hook.cancel();
      Image difference =
          Image.generate(
              8,
              6,
              (x, y) -> Math.abs(fast.color(x, y).red() - general.color(x, y).red()) > 8 ? -1 : 0);
      // The two round differently, so a pixel whose middle lies on the outline may go either way.
      assertThat(Pictures.coverage(difference)).as("case %s", i).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aRegionOutsideItsImageIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sprite.of(image("RG", "BY"), 1, 0, 2, 1))
        .withMessage("A 2x1 region at (1, 0) does not lie inside a 2x2 picture.");
  }
}
