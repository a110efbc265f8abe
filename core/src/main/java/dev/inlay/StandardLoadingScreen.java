package dev.inlay;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import org.jspecify.annotations.Nullable;

/** A logo, a line of text and a progress bar, which scale with the screen. It is immutable. */
public final class StandardLoadingScreen implements LoadingScreen {
  static final StandardLoadingScreen DEFAULT =
      new StandardLoadingScreen(Color.rgb(0x1a1c2c), Color.rgb(0xf4f4f4), "Loading", null);

  /** The screen is laid out for this height, then scaled by a whole number. */
  private static final double LAYOUT_HEIGHT = 180;

  private static final double BAR_WIDTH = 96;

  private final Color background;
  private final Color foreground;
  private final String message;

  private final @Nullable Asset<Image> logo;

  /** Made when first drawn, so that a game which loads quickly never waits for the font. */
  private @Nullable Text label;

  private StandardLoadingScreen(
      Color background, Color foreground, String message, @Nullable Asset<Image> logo) {
    this.background = background;
    this.foreground = foreground;
    this.message = message;
    this.logo = logo;
  }

  /** This screen with another background, and another colour for the text and the bar. */
  public StandardLoadingScreen withColors(Color newBackground, Color newForeground) {
    return new StandardLoadingScreen(newBackground, newForeground, message, logo);
  }

  /** This screen with other text, which may be empty. */
  public StandardLoadingScreen withText(String newText) {
    return new StandardLoadingScreen(background, foreground, newText, logo);
  }

  /** This screen with a picture above the text, which the engine loads before all else. */
  public StandardLoadingScreen withLogo(Asset<Image> newLogo) {
    return new StandardLoadingScreen(background, foreground, message, newLogo);
  }

  @Override
  public void draw(Draw draw, Rect area, double progress) {
    Text text = label == null ? Text.of(message, TextStyle.DEFAULT.withColor(foreground)) : label;
    label = text;
    draw.fill(area, background);
    draw.save();
    draw.translate(Math.floor(area.center().x()), Math.floor(area.y() + area.height() * 0.6));
    double scale = Math.max(1, Math.floor(area.height() / LAYOUT_HEIGHT));
    draw.scale(scale, scale);
    draw.graphic(text, -Math.floor(text.bounds().width() / 2), 0);
    double top = Math.ceil(text.bounds().height()) + 4;
    draw.fillRect(-BAR_WIDTH / 2, top, BAR_WIDTH, 3, background.lerp(foreground, 0.2));
    draw.fillRect(-BAR_WIDTH / 2, top, BAR_WIDTH * progress, 3, foreground);
    draw.restore();
  }

  /** This screen as an engine shows it, with its logo on that engine's own list of assets. */
  LoadingScreen loadedBy(Loader loader) {
    // Engines on other threads must not draw the same text.
    StandardLoadingScreen own = withText(message);
    if (logo == null) {
      return own;
    }
    Resource<Image> picture = loader.load(logo);
    return (draw, area, progress) -> {
      own.draw(draw, area, progress);
      if (picture.isLoaded()) {
        drawLogo(draw, area, picture.get());
      }
    };
  }

  private static void drawLogo(Draw draw, Rect area, Image picture) {
    double room =
        Math.min(area.width() * 0.8 / picture.width(), area.height() * 0.45 / picture.height());
    double scale = Math.min(1, room);
    draw.translate(Math.floor(area.center().x()), Math.floor(area.y() + area.height() * 0.55));
    draw.scale(scale, scale);
    draw.image(picture, -Math.floor(picture.width() / 2.0), -picture.height());
  }
}
