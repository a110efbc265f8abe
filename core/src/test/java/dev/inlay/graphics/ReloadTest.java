package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.image;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReloadTest {
  @RegisterExtension final Easel easel = new Easel(8, 6);

  private Graphics atTopLeft(Graphic graphic) {
    Graphics graphics = easel.show(graphic, 0, 0);
    graphics.setAnchor(Vec.ZERO);
    return graphics;
  }

  private void reload(Graphics graphics, Object before, Object after) {
    easel.renderer.reload(before, after);
    graphics.reload(before, after);
  }

  private static SpriteSheet sheet(String frames, String tag) {
    return SpriteSheet.builder()
        .grid(image(frames), 1, 1, Duration.ofSeconds(1))
        .tag(Tag.of(tag, 0, frames.length() - 1))
        .build();
  }

  @Test
  void spritesInsideOtherGraphicsFollowAnImageThatChangesSize() {
    Image before = image("RG");
    Sprite second = Sprite.of(before, 1, 0, 1, 1);
    Graphics graphics =
        atTopLeft(
            GraphicGroup.of(Sprite.of(before))
                .with(TiledSprite.of(second, 2, 1), 0, 1)
                .with(ThreeSlice.horizontal(second, second, second, 3), 0, 2)
                .with(NineSlice.of(second, 0).withSize(4, 1), 0, 3)
                .with(Animation.of(Duration.ofSeconds(1), second), 0, 4));
    assertShows(easel.frame(), "RG", "GG", "GGG", "GGGG", "G");
    reload(graphics, before, image("BYC"));
    assertShows(easel.frame(), "BYC", "YY", "YYY", "YYYY", "Y");
    assertThat(easel.renderer.stats().textures()).isEqualTo(1);
  }

  @Test
  void aSpriteThatNoEntityHoldsFollowsTwoHundredReloadsWithoutALeak() {
    Image current = image("R");
    Sprite kept = Sprite.of(current);
    for (int i = 0; i < 200; i++) {
      String colour = i % 2 == 0 ? "G" : "B";
      Image next = image(colour);
      easel.renderer.reload(current, next);
      current = next;
      assertShows(easel.paint(draw -> draw.graphic(kept, 0, 0)), colour);
      assertThat(easel.renderer.stats().textures()).isEqualTo(1);
    }
  }

  @Test
  void aPlayingTagKeepsItsPlaceInAReloadedSheet() {
    SpriteSheet before = sheet("RGB", "run");
    Graphics graphics = atTopLeft(GraphicGroup.of());
    graphics.use(before);
    easel.step(1.5);
    assertShows(easel.frame(), "G");
    reload(graphics, before, sheet("YCW", "run"));
    assertShows(easel.frame(), "C");
    easel.step(0.5);
    assertShows(easel.frame(), "W");
    assertThat(easel.renderer.stats().textures()).isEqualTo(1);
  }

  @Test
  void anEditedAnimationStaysEditedAndARemovedTagKeepsItsOldFrames() {
    SpriteSheet first = sheet("RGB", "run");
    SpriteSheet second = sheet("YC", "run");
    Graphics graphics = atTopLeft(Animation.of(first, "run").reversed());
    reload(graphics, first, second);
    assertShows(easel.frame(), "C");
    reload(graphics, second, sheet("W", "renamed"));
    assertShows(easel.frame(), "C");
  }

  @Test
  void aReleasedImageIsUploadedAgainIfItIsStillDrawn() {
    Image picture = image("R");
    atTopLeft(Sprite.of(picture));
    easel.draw();
    easel.renderer.release(picture);
    assertThat(easel.renderer.stats().textures()).isZero();
    assertShows(easel.frame(), "R");
  }

  @Test
  void theTexturesOfForgottenImagesAreFreed() throws InterruptedException {
    for (int i = 0; i < 20; i++) {
      easel.paint(draw -> draw.image(image("R"), 0, 0));
    }
    for (int tries = 0; tries < 50 && easel.renderer.stats().textures() > 0; tries++) {
      easel.draw();
      System.gc();
      Thread.sleep(10);
    }
    assertThat(easel.renderer.stats().textures()).isZero();
  }
}
