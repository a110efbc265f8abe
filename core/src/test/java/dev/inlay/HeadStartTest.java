package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The builder's {@code run()} starts on the first scene early, which no game may notice. */
@Timeout(60)
class HeadStartTest {
  private final List<String> log = new CopyOnWriteArrayList<>();

  @TempDir Path folder;

  private class Reading extends Scene {
    final Resource<String> text;

    Reading(String file) {
      log.add("made");
      text = load(Assets.text(file));
    }

    @Override
    protected void onInitialize() {
      log.add(text.get());
      engine().stop();
    }
  }

  @BeforeEach
  void writeFile() {
    write("first");
  }

  private void write(String text) {
    try {
      Files.writeString(folder.resolve("note.txt"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private EngineBuilder game() {
    return Engine.builder().output(Output.NONE).assets(AssetRoot.folder(folder));
  }

  @Test
  void theSceneIsMadeOnceAndItsOwnLoadablesAndEventsComeAfterItsPreload() {
    class Watching extends Reading {
      Watching() {
        super("note.txt");
        load(context -> log.add("own loadable"));
      }

      @Override
      protected void onPreload(SceneSwitch change) {
        log.add("preload");
        loader().on(Loader.Started.class, started -> log.add("started"));
      }
    }
    game().scene("other", Scene::new).scene("a", Watching::new).firstScene("a").run();

    assertThat(log).startsWith("made", "preload").endsWith("first");
    assertThat(log.subList(2, 4)).containsExactlyInAnyOrder("started", "own loadable");
    assertThat(log).hasSize(5);
  }

  @Test
  void anExtensionIsStillInstalledBeforeTheSceneIsMade() {
    game()
        .extension(engine -> log.add("installed"))
        .scene("a", () -> new Reading("note.txt"))
        .run();

    assertThat(log).containsExactly("installed", "made", "first");
  }

  @Test
  void aMissingFileFailsAsItWouldHaveLater() {
    assertThatThrownBy(game().scene("a", () -> new Reading("absent.txt"))::run)
        .isInstanceOf(ImportException.class)
        .hasMessageContaining("absent.txt");
  }

  @Test
  void whatWasReadEarlyIsUnloadedWithItsScene() {
    class Leaving extends Reading {
      Leaving() {
        super("note.txt");
      }

      @Override
      protected void onInitialize() {
        log.add(text.get());
        write("second");
        engine().goTo("between");
      }
    }
    class Between extends Scene {
      @Override
      protected void onInitialize() {
        engine().goTo("last");
      }
    }
    game()
        .scene("a", Leaving::new, SceneOptions.DEFAULT.withUnload(true))
        .scene("between", Between::new)
        .scene("last", () -> new Reading("note.txt"))
        .run();

    assertThat(log).containsExactly("made", "first", "made", "second");
  }
}
