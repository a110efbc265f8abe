package dev.inlay.cli;

import dev.inlay.audio.Sound;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.level.Tileset;
import dev.inlay.sprite.SpriteSheet;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Lists what a level or sprite holds, as a game gets it.")
final class InspectCommand implements Runnable {
  @Mixin final CommonOptions common = new CommonOptions();

  @Parameters(paramLabel = "FILE", description = "The level, sprite or picture.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Prints JSON instead of an outline.")
  boolean json;

  @Override
  public void run() {
    try (PluginSession session = common.open()) {
      Report report = reportOn(session.read(file));
      if (json) {
        JsonOutput.print(report, common.out());
      } else {
        TextOutput.print(report, common.out());
      }
    }
  }

  private static Report reportOn(Object value) {
    if (value instanceof Level level) {
      return LevelReport.of(level);
    } else if (value instanceof Tileset tileset) {
      return LevelReport.of(tileset);
    } else if (value instanceof SpriteSheet sheet) {
      return SpriteReport.of(sheet);
    } else if (value instanceof Sound sound) {
      return new Report().add("type", "sound").add("durationMs", sound.duration().toMillis());
    } else if (value instanceof Image image) {
      return new Report()
          .add("type", "image")
          .add("width", image.width())
          .add("height", image.height());
    }
    return new Report()
        .add("type", value.getClass().getSimpleName())
        .add("value", value.toString());
  }
}
