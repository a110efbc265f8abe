package dev.inlay.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.event.Emitter;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.support.PluginProject;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs a game with real plugin jars, in each of the ways that a game can have them. */
public abstract class PluginFixture {
  /** How a game has its plugins. */
  public enum Way {
    DEPENDENCY,
    PACKED,
    PACKED_UNMERGED,
    DROPPED_IN
  }

  /** An extension point of the game's own. */
  public interface Spell {
    String name();
  }

  /** What the plugins' code has said. */
  public static final List<String> SAID = new CopyOnWriteArrayList<>();

  /** An emitter of the game's own, of which the engine knows nothing. */
  public static Emitter bus = new Emitter();

  static final String SPELL = Spell.class.getName();

  @TempDir Path work;
  TestGame game;
  Output output = Output.NONE;
  private final ClassLoader ownLoader = Thread.currentThread().getContextClassLoader();
  private URLClassLoader classPath;

  public static void say(Object what) {
    SAID.add(String.valueOf(what));
  }

  @BeforeEach
  void forget() {
    SAID.clear();
    bus = new Emitter();
  }

  @AfterEach
  void closeGame() throws IOException {
    Thread.currentThread().setContextClassLoader(ownLoader);
    if (game != null) {
      game.close();
    }
    if (classPath != null) {
      classPath.close();
    }
  }

  static PluginProject plugin(String id) {
    return new PluginProject(id)
        .importing(
            "dev.inlay.*",
            "dev.inlay.graphics.*",
            "dev.inlay.input.*",
            "dev.inlay.plugin.*",
            "dev.inlay.resource.*",
            "dev.inlay.time.*",
            "java.time.Duration",
            "java.util.*",
            "org.pf4j.Extension",
            "static dev.inlay.host.PluginFixture.*");
  }

  /**
   * A plugin that reads files with this ending as a {@code StringBuilder} that starts with its id.
   */
  static PluginProject importer(String id, String ending) {
    return plugin(id)
        .service(
            "dev.inlay.plugin.Importer",
            "Reader",
            """
            class Reader implements Importer<StringBuilder> {
              public Class<StringBuilder> type() { return StringBuilder.class; }
              public Set<String> extensions() { return Set.of("%s"); }
              public StringBuilder read(ImportContext file) { return new StringBuilder("%s:" + file.text()); }
            }"""
                .formatted(ending, id));
  }

  /** Game files, as pairs of a path and its text. */
  static AssetRoot files(String... pathsAndTexts) {
    Map<String, byte[]> files = new HashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return AssetRoot.memory(files);
  }

  Path pluginsFolder() throws IOException {
    return Files.createDirectories(work.resolve("plugins"));
  }

  /** Puts the plugins in place, and returns the options of a game that will find them. */
  EngineBuilder gameWith(Way way, PluginProject... plugins) throws IOException {
    List<URL> jars = new ArrayList<>();
    if (way == Way.PACKED || way == Way.PACKED_UNMERGED) {
      jars.add(
          PluginProject.pack(work.resolve("my game.jar"), way == Way.PACKED, List.of(plugins))
              .toUri()
              .toURL());
    } else {
      for (PluginProject plugin : plugins) {
        if (way == Way.DEPENDENCY) {
          jars.add(plugin.writeInto(work.resolve("lib")).toUri().toURL());
        } else {
          plugin.writeInto(pluginsFolder());
        }
      }
    }
    classPath = new URLClassLoader(jars.toArray(URL[]::new), ownLoader);
    Thread.currentThread().setContextClassLoader(classPath);
    return Engine.builder().pluginsFolder(pluginsFolder());
  }

  Engine start(EngineBuilder options) {
    game = TestGame.of(options, output);
    return game.engine();
  }

  Engine start(Way way, PluginProject... plugins) throws IOException {
    return start(gameWith(way, plugins));
  }

  PluginInfo info(String id) {
    return game.engine().plugins().all().stream()
        .filter(plugin -> plugin.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  <T> T load(Asset<T> asset) {
    Resource<T> resource = game.scene().load(asset);
    game.step();
    return resource.get();
  }

  String text(String path) {
    return load(Assets.text(path));
  }

  List<String> spells() {
    return game.engine().plugins().extensions(Spell.class).stream().map(Spell::name).toList();
  }
}
