package dev.inlay.internal;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import java.util.Optional;

/** Shows, across the top of the game, why a saved file could not be reloaded. */
final class ErrorBanner {
  private static final Color BACKGROUND = Color.argb(0xe8a02030);
  private static final double MARGIN = 4;

  /** About how many of the banner's own pixels span the picture, whatever the game's resolution. */
  private static final double COLUMNS = 480;

  void draw(Renderer renderer, Screen screen, Optional<String> message) {
    if (message.isEmpty()) {
      return;
    }
    Rect area = screen.visibleArea();
    double scale = Math.max(1, Math.floor(screen.viewport().width() / COLUMNS)) / screen.scale();
    double width = area.width() / scale;
    Text text =
        Text.of(message.get(), TextStyle.DEFAULT.withWrapWidth(Math.max(1, width - 2 * MARGIN)));
    Draw draw = renderer.screen();
    draw.translate(area.x(), area.y());
    draw.scale(scale, scale);
    draw.fillRect(0, 0, width, text.bounds().height() + 2 * MARGIN, BACKGROUND);
    draw.graphic(text, MARGIN, MARGIN);
  }
}
