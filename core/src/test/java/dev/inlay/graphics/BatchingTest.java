package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.support.Garbage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a frame costs, in the counts that do not depend on time. */
class BatchingTest {
  @RegisterExtension final Easel easel = new Easel(8, 6);

  @Test
  void interleavedImagesAndShapesShareOneDrawCall() {
    List<Sprite> sprites = "RGBYCWM".chars().mapToObj(c -> sprite(Character.toString(c))).toList();
    for (int i = 0; i < 14; i++) {
      easel.add(sprites.get(i % 7), i % 7 + 0.5, (i < 7 ? 0 : 1) + 0.5);
      easel.add(ShapeGraphic.line(new Vec(0, 2.5), new Vec(3, 2.5)), 0, 0);
    }
    assertShows(easel.frame(), "RGBYCWM", "RGBYCWM", "WWW");
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(1);
  }

  @Test
  void moreLargeImagesThanTextureUnitsStillAllShow() {
    for (int i = 0; i < 16; i++) {
      Image wide = Image.filled(600, 1, i % 3 == 0 ? Color.RED : Color.GREEN);
      easel.add(Sprite.of(wide).withSize(1, 1), i % 8 + 0.5, (i < 8 ? 0 : 1) + 0.5);
    }
    assertShows(easel.frame(), "RGGRGGRG", "GRGGRGGR");
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(2);
  }

  @Test
  void smallImagesShareOneTextureAndOneDrawCall() {
    for (int i = 0; i < 16; i++) {
      easel.add(sprite(i % 3 == 0 ? "R" : "G"), i % 8 + 0.5, (i < 8 ? 0 : 1) + 0.5);
    }
    assertShows(easel.frame(), "RGGRGGRG", "GRGGRGGR");
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(1);
    assertThat(easel.renderer.stats().textures()).isEqualTo(1);
  }

  @Test
  void neighboursOnASharedPageDoNotBleedUnderAnySampling() {
    for (Sampling sampling : Sampling.values()) {
      easel.sampleBy(sampling);
      Image picture =
          easel.paint(
              draw -> {
                for (int i = 0; i < 3; i++) {
                  draw.image(Image.filled(2, 2, Color.RED), 0, 0);
                }
                draw.translate(-0.3, -0.4);
                draw.scale(4.3, 3.3);
                draw.image(Image.filled(2, 2, Color.BLUE), 0, 0);
              });
      assertThat(picture).as("%s", sampling).isEqualTo(Image.filled(8, 6, Color.BLUE));
    }
  }

  @Test
  void anImageThatTakesTheRoomOfOneReleasedInTheSameFrameLeavesThatOnesQuadAlone() {
    Image red = Image.filled(1, 1, Color.RED);
    Image picture =
        easel.paint(
            draw -> {
              draw.graphic(sprite("B"), 0, 0);
              draw.image(red, 1, 0);
              easel.renderer.release(red);
              draw.graphic(sprite("G"), 2, 0);
            });
    assertShows(picture, "BRG");
  }

  @Test
  void aFullBatchIsDrawnToItsLastQuad() {
    Sprite red = sprite("R");
    Sprite green = sprite("G");
    var picture =
        easel.paint(
            draw -> {
              for (int i = 1; i < QuadRecord.MOST_PER_DRAW; i++) {
                draw.graphic(red, 0, 0);
              }
              draw.graphic(green, 1, 0);
              draw.graphic(green, 2, 0);
            });
    assertShows(picture, "RGG");
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(2);
  }

  @Test
  void entitiesWithEqualEffectsShareADrawCall() {
    Sprite red = sprite("R");
    for (int i = 0; i < 5; i++) {
      easel.show(red, i + 0.5, 0.5).setEffect(Effect.invert());
    }
    assertShows(easel.frame(), "CCCCC");
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(1);
  }

  @Test
  void aMeshDrawsARunOfItsQuadsAndATextureMayChangeBetweenDraws() {
    float[] corners = {
      0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 3, 0, 2, 0, 3, 1, 2, 1, 1, 1, 0, 1
    };
    var picture =
        easel.paint(
            draw -> {
              Painter painter = Painter.of(draw);
              Texture texture = painter.newTexture(2, 1);
              texture.write(0, 0, 2, 1, new int[] {0xffff0000, 0xff00ff00});
              Mesh mesh = painter.newMesh();
              mesh.resize(2);
              mesh.write(0, corners, 2);
              mesh.resize(100);
              painter.mesh(
                  mesh,
                  new QuadRuns().add(1, 2).add(0, 1),
                  texture,
                  0,
                  0,
                  Sampling.PIXEL_ART,
                  true);
              painter.quad(texture, 0, 0, 2, 1, 0, 1, 2, 1, -1, Sampling.NEAREST);
              texture.write(1, 0, 1, 1, new int[] {0xff0000ff});
              painter.mesh(mesh, new QuadRuns().add(1, 2), texture, 2, 2, Sampling.NEAREST, false);
            });
    assertShows(picture, "RRG", "RG", "...RB");
  }

  @Test
  void aSteadyFrameMakesNoGarbage() {
    Animation walk = Animation.of(Duration.ofMillis(30), sprite("R"), sprite("G"));
    List<Entity> moving = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      moving.add(easel.add(walk, 4, 3));
    }
    easel.stage.setSortedByY(true);
    moving.get(0).addChild(new Entity()).addComponent(new Graphics(GraphicGroup.of(walk)));
    moving.get(1).on(PostDraw.class, event -> event.draw().line(0, 0, 3, 3, Color.RED, 1));
    easel.add(ShapeGraphic.circle(2).withStroke(Color.RED, 1).withFill(Color.BLUE), 4, 3);
    easel.add(NineSlice.of(sprite("RRR", "RRR", "RRR"), 1).withSize(5, 5), 4, 3);
    easel.add(Parallax.of(walk, 0.5, 0.5).withRepeatX(true), 0, 0);
    easel.add(Canvas.of(4, 4, draw -> draw.fillCircle(2, 2, 2, Color.RED)), 4, 3);
    easel.show(walk, 4, 3).setEffect(Effect.grayscale());
    easel.show(walk, 4, 3).setBlendMode(BlendMode.ADD);
    easel
        .renderer
        .postProcessors()
        .add(Material.of("copy", "vec4 shade(vec2 uv) { return source(uv); }"));
    int[] frames = {0};
    Runnable frame =
        () -> {
          int count = frames[0]++;
          easel.step(0.031);
          for (int i = 0; i < moving.size(); i++) {
            moving.get(i).transform().setPosition(4, (i * 7 + count) % 5);
            moving.get(i).transform().setZ((i + count) % 2);
          }
          easel.draw();
        };

    assertThat(Garbage.bytesPerRun(300, frame)).isLessThan(200);
  }
}
