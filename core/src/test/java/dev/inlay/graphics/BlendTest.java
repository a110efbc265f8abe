package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;

import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The expected colours follow the W3C's Compositing and Blending Level 1. */
class BlendTest {
  private static final Color[] COLORS = {
    Color.rgb(200, 40, 120),
    Color.rgb(30, 220, 140),
    Color.rgb(255, 0, 50),
    new Color(90, 160, 240, 170)
  };

  @RegisterExtension final Easel easel = new Easel(4, 6);

  private static double blend(BlendMode mode, double b, double s) {
    return switch (mode) {
      case NORMAL, ADD -> s;
      case MULTIPLY -> b * s;
      case SCREEN -> b + s - b * s;
      case OVERLAY -> blend(BlendMode.HARD_LIGHT, s, b);
      case DARKEN -> Math.min(b, s);
      case LIGHTEN -> Math.max(b, s);
      case COLOR_DODGE -> b == 0 ? 0 : s == 1 ? 1 : Math.min(1, b / (1 - s));
      case COLOR_BURN -> b == 1 ? 1 : s == 0 ? 0 : 1 - Math.min(1, (1 - b) / s);
      case HARD_LIGHT -> s <= 0.5 ? b * 2 * s : blend(BlendMode.SCREEN, b, 2 * s - 1);
      case SOFT_LIGHT ->
          s <= 0.5
              ? b - (1 - 2 * s) * b * (1 - b)
              : b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b);
      case DIFFERENCE -> Math.abs(b - s);
      case EXCLUSION -> b + s - 2 * b * s;
    };
  }

  private static Color over(BlendMode mode, Color backdrop, Color source) {
    double ab = backdrop.alpha() / 255.0;
    double as = source.alpha() / 255.0;
    double alpha = mode == BlendMode.ADD ? Math.min(1, as + ab) : as + ab * (1 - as);
    ToIntFunction<ToIntFunction<Color>> mixed =
        channel -> {
          double b = channel.applyAsInt(backdrop) / 255.0;
          double s = channel.applyAsInt(source) / 255.0;
          double sum =
              mode == BlendMode.ADD
                  ? Math.min(1, as * s + ab * b)
                  : as * (1 - ab) * s + as * ab * blend(mode, b, s) + (1 - as) * ab * b;
          return (int) Math.round(255 * sum / alpha);
        };
    return new Color(
        mixed.applyAsInt(Color::red),
        mixed.applyAsInt(Color::green),
        mixed.applyAsInt(Color::blue),
        (int) Math.round(255 * alpha));
  }

  @Test
  void everyModeFollowsItsFormulaOnTheScreenAndOnAClearPicture() {
    Image columns = Image.generate(4, 4, (x, y) -> COLORS[x].toArgb());
    Image rows = Image.generate(4, 4, (x, y) -> COLORS[y].toArgb());
    for (BlendMode mode : BlendMode.values()) {
      Consumer<Draw> painting =
          draw -> {
            draw.image(columns, 0, 0);
            draw.setBlendMode(mode);
            draw.image(rows, 0, 0);
          };
      Image onScreen = easel.paint(painting);
      Image onClear = easel.renderer.render(4, 4, painting);
      for (int i = 0; i < 16; i++) {
        Color opaque = over(BlendMode.NORMAL, Color.BLACK, COLORS[i % 4]);
        assertNear(onScreen.color(i % 4, i / 4), over(mode, opaque, COLORS[i / 4]));
        assertNear(onClear.color(i % 4, i / 4), over(mode, COLORS[i % 4], COLORS[i / 4]));
      }
    }
  }

  @Test
  void overlappingEntitiesEachBlendWithTheOneBefore() {
    easel.background = Color.rgb(200, 200, 200);
    Sprite grey = Sprite.of(Image.filled(2, 2, Color.rgb(60, 60, 60)));
    easel.show(grey, 1, 1).setBlendMode(BlendMode.DIFFERENCE);
    easel.show(grey, 2, 1).setBlendMode(BlendMode.DIFFERENCE);
    easel.add(grey, 1, 4);
    Image picture = easel.frame();
    assertNear(picture.color(0, 0), Color.rgb(140, 140, 140));
    assertNear(picture.color(1, 0), Color.rgb(80, 80, 80));
    assertNear(picture.color(1, 4), Color.rgb(60, 60, 60));
  }
}
