package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.coverage;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The drawing context, the hooks and the canvas. */
class DrawTest {
  @RegisterExtension final Easel easel = new Easel(8, 6);

  @Test
  void restoreUndoesTheTransformTintAndClip() {
    Image picture =
        easel.paint(
            draw -> {
              draw.save();
              draw.translate(2, 0);
              draw.scale(2, 1);
              draw.tint(Color.YELLOW);
              draw.clip(new Rect(0, 0, 1, 2));
              draw.fillRect(0, 0, 9, 9, Color.CYAN);
              draw.restore();
              draw.image(image("BW"), 0, 2);
            });
    assertShows(picture, "..GG", "..GG", "BW");
  }

  @Test
  void clipsNarrowEachOther() {
    Image picture =
        easel.paint(
            draw -> {
              draw.clip(new Rect(0, 1, 3, 3));
              draw.clip(new Rect(1, 0, 9, 3));
              assertThat(draw.visibleArea()).isEqualTo(new Rect(1, 1, 2, 2));
              draw.fillRect(0, 0, 9, 9, Color.RED);
              draw.clip(new Rect(5, 5, 1, 1));
              draw.fillRect(0, 0, 9, 9, Color.BLUE);
            });
    assertShows(picture, "", ".RR", ".RR");
  }

  @Test
  void aRotatedClipCutsAlongItsSlantedEdges() {
    Image picture =
        easel.paint(
            draw -> {
              draw.translate(2.5, 2.5);
              draw.rotate(Math.PI / 4);
              draw.clip(new Rect(-1.6, -1.6, 3.2, 3.2));
              draw.fillRect(-9, -9, 18, 18, Color.RED);
            });
    assertShows(picture, "..R", ".RRR", "RRRRR", ".RRR", "..R");
  }

  @Test
  void hooksDrawUnderAndOverTheGraphicInTheEntitysCoordinates() {
    Entity entity = easel.add(sprite("RR", "RR"), 2, 1);
    entity.component(Graphics.class).setTint(Color.RED);
    entity.on(PreDraw.class, event -> event.draw().fillRect(-2, -1, 4, 1, Color.BLUE));
    entity.on(PostDraw.class, event -> event.draw().fillRect(0, 0, 2, 1, Color.GREEN));
    assertShows(easel.frame(), "BRRB", ".RGG");
  }

  @Test
  void aHookRunsOffScreenAndCannotDisturbWhatFollows() {
    easel
        .add(sprite("R"), -100, 0)
        .on(
            PreDraw.class,
            event -> {
              event.draw().fillRect(100, 0, 1, 1, Color.BLUE);
              event.draw().save();
              event.draw().clip(new Rect(0, 0, 0, 0));
            });
    easel.add(sprite("GG", "GG"), 2, 1);
    assertShows(easel.frame(), "BGG", ".GG");
  }

  @Test
  void aRestoreWithoutASaveIsRefusedAndTheNextFrameIsWhole() {
    var hook = easel.add(sprite("GG", "GG"), 1, 1).on(PreDraw.class, e -> e.draw().restore());
    assertThatIllegalStateException().isThrownBy(easel::frame).withMessageContaining("save()");
    hook.cancel();
    assertShows(easel.frame(), "GG", "GG");
  }

  @Test
  void aCanvasIsPaintedOnceUntilItIsMarkedDirty() {
    AtomicInteger paintings = new AtomicInteger();
    Canvas canvas =
        Canvas.of(4, 2, draw -> draw.image(image("R", "G"), paintings.getAndIncrement(), 0));
    easel.add(canvas, 2, 1);
    easel.add(canvas, 2, 3);
    assertShows(easel.frame(), "R", "G", "R", "G");
    assertShows(easel.frame(), "R", "G", "R", "G");
    canvas.markDirty();
    assertShows(easel.frame(), ".R", ".G", ".R", ".G");
    assertThat(paintings).hasValue(2);
  }

  @Test
  void aCanvasFadesAsOnePictureAndIgnoresTheClipItIsFirstDrawnUnder() {
    Canvas inner = Canvas.of(2, 1, draw -> draw.fillRect(0, 0, 2, 1, Color.RED));
    Canvas outer =
        Canvas.of(
            2,
            1,
            draw -> {
              draw.fillRect(0, 0, 2, 1, Color.GREEN);
              draw.graphic(inner, 0, 0);
            });
    easel.paint(
        draw -> {
          draw.clip(new Rect(0, 0, 1, 1));
          draw.graphic(outer, 0, 0);
        });
    easel.show(outer, 1, 0.5).setOpacity(0.5);
    assertNear(easel.frame().color(1, 0), Color.rgb(128, 0, 0));
  }

  @Test
  void aCanvasWithAHigherResolutionKeepsFinerDetail() {
    Canvas canvas = Canvas.of(1, 1, draw -> draw.fillRect(0, 0, 0.5, 0.5, Color.RED));
    canvas.setResolution(2);
    easel.add(canvas, 1, 1).transform().setScale(2, 2);
    assertShows(easel.frame(), "R");
  }

  @Test
  void aCanvasCannotBeDrawnIntoItself() {
    AtomicReference<Canvas> canvas = new AtomicReference<>();
    canvas.set(Canvas.of(2, 2, draw -> draw.graphic(canvas.get(), 0, 0)));
    easel.add(canvas.get(), 1, 1);
    assertThatIllegalStateException().isThrownBy(easel::frame).withMessageContaining("itself");
  }

  @Test
  void aCaptureShowsAnEarlierFrameTheRightWayUp() {
    AtomicReference<Graphic> capture = new AtomicReference<>();
    easel.paint(
        draw -> {
          draw.image(image("RG", "B."), 0, 0);
          capture.set(easel.renderer.capture());
        });
    assertShows(easel.paint(draw -> draw.graphic(capture.get(), 1, 1)), "", ".RG", ".B");
    int textures = easel.renderer.stats().textures();
    easel.renderer.release(capture.get());
    assertThat(easel.renderer.stats().textures()).isEqualTo(textures - 1);
  }

  @Test
  void theBarsOfAFittedScreenStayBlack() {
    easel.screen.setDisplayMode(DisplayMode.FIT);
    easel.screen.setResolution(2, 3);
    easel.background = Color.BLUE;
    Image picture = easel.paint(draw -> draw.fillRect(-5, 0, 6, 1, Color.RED));
    assertShows(picture, "..RRBB", "..RRBB", "..BBBB", "..BBBB", "..BBBB", "..BBBB");
    assertThat(coverage(picture)).isEqualTo(4);
  }
}
