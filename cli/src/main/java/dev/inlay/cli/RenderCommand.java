package dev.inlay.cli;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.internal.Reasons;
import dev.inlay.sprite.SpriteSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws a level, or one frame of a sprite, into a PNG.")
final class RenderCommand implements Runnable {
  /** The longest array that a JVM makes, whatever the limits say. */
  private static final long MOST_PIXELS = Integer.MAX_VALUE - 8;

  @Mixin final CommonOptions common = new CommonOptions();

  @Parameters(paramLabel = "FILE", description = "The level or sprite.")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.png",
      description = "The picture to write.")
  Path output = Path.of("");

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "The sprite's frame, from 0; by default the first.")
  int frame;

  @Override
  public void run() {
    if (frame < 0) {
      throw common.misuse("Frames count from 0, but --frame is " + frame + ".");
    }
    Function<OffscreenRenderer, Image> shot;
    try (PluginSession session = common.open()) {
      shot = shotOf(session.read(file));
    }
    try {
      if (Files.exists(output) && Files.isSameFile(file, output)) {
        throw common.misuse("The output would replace " + file + " itself. Name another file.");
      }
      try (OffscreenRenderer renderer = new OffscreenRenderer()) {
        shot.apply(renderer).writePng(output);
      }
    } catch (IOException e) {
      throw new CommandException(output + ": the picture cannot be written: " + Reasons.of(e), e);
    }
  }

  private Function<OffscreenRenderer, Image> shotOf(Object value) {
    if (value instanceof Level level) {
      requireFrame(1, "a level");
      Rect area = PictureBounds.of(level);
      requireSize(area);
      return renderer -> renderer.shoot(level, area);
    } else if (value instanceof SpriteSheet sheet) {
      requireFrame(sheet.frames().size(), "this sprite");
      return renderer -> renderer.shoot(Sprite.of(sheet, frame));
    } else if (value instanceof Image image) {
      requireFrame(1, "a picture");
      return renderer -> renderer.shoot(Sprite.of(image));
    }
    throw notDrawable(file, value);
  }

  static CommandException notDrawable(Path file, Object value) {
    String kind = value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return new CommandException(
        file
            + ": this is a "
            + kind
            + ", and only levels and sprites can be drawn. Try \"inlay inspect\".");
  }

  private void requireFrame(int count, String what) {
    if (frame >= count) {
      throw new CommandException(
          "%s: there is no frame %s, since %s has %s."
              .formatted(
                  file, frame, what, count == 1 ? "only frame 0" : "frames 0 to " + (count - 1)));
    }
  }

  private void requireSize(Rect area) {
    String size = (long) area.width() + "x" + (long) area.height();
    if (area.width() < 1 || area.height() < 1) {
      throw new CommandException(
          file + ": the level is " + size + " pixels, so there is nothing to draw.");
    }
    double pixels = area.width() * area.height();
    if (pixels > MOST_PIXELS) {
      throw new CommandException(
          file
              + ": the picture would be "
              + size
              + " pixels, which is more than any can hold. Try \"inlay view\".");
    }
    // A level is many images, and the big ones that people make should draw without an option.
    long most = common.limits().get(Limit.IMAGE_PIXELS);
    if (pixels / 8 > most) {
      throw new CommandException(
          "%s: the picture would be %s pixels, more than 8 times the limit of an image. Allow it with --limit IMAGE_PIXELS=%s."
              .formatted(file, size, (long) Math.ceil(pixels / 8)));
    }
  }
}
