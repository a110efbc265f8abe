package dev.inlay.cli;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Scene;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.sprite.SpriteSheet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "view",
    description = "Shows a level or sprite in a window, and reloads it when it is saved.")
final class ViewCommand implements Runnable {
  @Mixin final CommonOptions common = new CommonOptions();

  @Parameters(paramLabel = "FILE", description = "The level, sprite or picture.")
  Path file = Path.of("");

  @Override
  public void run() {
    EngineBuilder viewer = viewer();
    if (!Window.hasDesktop()) {
      throw new CommandException(
          "There is no display to show " + file + " on. \"inlay render\" draws it into a file.");
    }
    viewer.run();
  }

  EngineBuilder viewer() {
    return Engine.builder()
        .title(file.getFileName() + " - Inlay")
        .resolution(1100, 700)
        .displayMode(DisplayMode.FILL)
        .background(Color.rgb(0x2b2d33))
        .assets(AssetRoot.fileSystem())
        .pluginsFolder(common.pluginsFolder())
        .limits(common.limits())
        .liveReload(true)
        .scene("view", sceneForFile());
  }

  /**
   * Reads the file once beforehand, so that a bad one gets its error without a window flashing up.
   */
  private Supplier<Scene> sceneForFile() {
    Object value;
    try (PluginSession session = common.open()) {
      value = session.read(file, warning -> {});
    }
    if (value instanceof Level) {
      return () -> new LevelView(common.asset(Level.class, file));
    } else if (value instanceof SpriteSheet) {
      return () -> new SpriteView<>(common.asset(SpriteSheet.class, file), sheet -> sheet);
    } else if (value instanceof Image) {
      return () ->
          new SpriteView<>(
              common.asset(Image.class, file),
              image -> SpriteSheet.builder().frame(image, Duration.ofSeconds(1)).build());
    }
    throw RenderCommand.notDrawable(file, value);
  }
}
