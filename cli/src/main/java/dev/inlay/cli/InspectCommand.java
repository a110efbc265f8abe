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
  @Mixin final Common common = new Common();

  @Parameters(paramLabel = "FILE", description = "The level, sprite or picture.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Prints JSON instead of an outline.")
  boolean json;

  @Override
  public void run() {
    try (Session session = common.open()) {
      Facts facts = factsOf(session.read(file));
      if (json) {
        JsonOutput.print(facts, common.out());
      } else {
        Outline.print(facts, common.out());
      }
    }
  }

  private static Facts factsOf(Object value) {
    if (value instanceof Level level) {
      return LevelFacts.of(level);
    } else if (value instanceof Tileset tileset) {
      return LevelFacts.of(tileset);
    } else if (value instanceof SpriteSheet sheet) {
      return SpriteFacts.of(sheet);
    } else if (value instanceof Sound sound) {
      return new Facts().add("type", "sound").add("durationMs", sound.duration().toMillis());
    } else if (value instanceof Image image) {
      return new Facts()
          .add("type", "image")
          .add("width", image.width())
          .add("height", image.height());
    }
    return new Facts().add("type", value.getClass().getSimpleName()).add("value", value.toString());
  }
}
