package com.example.game;

import dev.inlay.Engine;
import dev.inlay.EngineExtension;
import dev.inlay.host.PluginInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;

/** With -Dprobe=true, reports on a game after a moment, saves its picture and stops it. */
public final class Probe implements EngineExtension {
  @Override
  public void install(Engine engine) {
    if (!Boolean.getBoolean("probe")) {
      return;
    }
    for (PluginInfo plugin : engine.plugins().all()) {
      String origin = plugin.jar().isPresent() ? "folder" : "class path";
      System.out.println("plugin " + plugin.id() + ", " + origin + ", " + plugin.state());
    }
    engine.once(
        Engine.Started.class,
        event -> engine.scene().after(Duration.ofMillis(200), () -> finish(engine)));
  }

  private static void finish(Engine engine) {
    engine.scene().find("magnet").ifPresent(magnet -> System.out.println("spawned a magnet"));
    engine.scene().find(Player.class).ifPresent(player -> System.out.println("player x " + player.x()));
    try {
      engine.screenshot().writePng(Path.of("screen.png"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    engine.stop();
  }
}
