package dev.inlay.particle;

import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.desktop.internal.window.GlFixture;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The vertex shader, which places the particles of a large emitter, agrees with the painter. */
class LargeEmitterTest {
  private static final Sprite SQUARE = Sprite.of(Image.filled(4, 4, Color.WHITE));

  /** Looks like the sprite, but has to be drawn one particle at a time. */
  private record Disguised(Sprite sprite) implements Graphic {
    @Override
    public Rect bounds() {
      return sprite.bounds();
    }

    @Override
    public void draw(Draw draw) {
      sprite.draw(draw);
    }
  }

  @Test
  void withEveryKindOfMotionAndChangeOfColour() {
    GlFixture.open(1, 1).close();
    Image byShader = picture(SQUARE);
    Image byPainter = picture(new Disguised(SQUARE));

    int differing = 0;
    for (int y = 0; y < byShader.height(); y++) {
      for (int x = 0; x < byShader.width(); x++) {
        Color one = byShader.color(x, y);
        Color other = byPainter.color(x, y);
        int apart = Math.abs(one.red() - other.red()) + Math.abs(one.blue() - other.blue());
        differing += apart > 12 ? 1 : 0;
      }
    }
    int covered = count(byPainter, color -> !color.equals(Color.BLACK));
    assertThat(covered).isGreaterThan(3000);
    assertThat(differing).as("pixels whose middle lies on an edge").isLessThan(covered / 100);
  }

  private static Image picture(Graphic graphic) {
    Particles kind =
        Particles.builder()
            .graphic(graphic)
            .rate(1200)
            .capacity(2000)
            .life(Duration.ofMillis(400), Duration.ofMillis(900))
            .speed(40, 200)
            .acceleration(Vec.of(30, 120))
            .drag(1.5)
            .rotation(0, 3)
            .spin(-4, 4)
            .size(3, 7)
            .endScale(0.5)
            .color(Color.RED, Color.YELLOW)
            .endColor(Color.BLUE)
            .fadeOut()
            .build();
    try (TestGame game =
        TestGame.of(
            Engine.builder()
                .resolution(200, 200)
                .windowSize(200, 200)
                .background(Color.BLACK)
                .scene("main", Scene::new))) {
      ParticleEmitter emitter = game.scene().add(new ParticleEmitter(Vec.of(100, 80), kind));
      game.scene().camera().setRotation(0.3);
      game.step(100);
      assertThat(emitter.count()).isGreaterThan(ParticleGraphic.LEAST_FOR_GPU);
      return game.screenshot();
    }
  }
}
