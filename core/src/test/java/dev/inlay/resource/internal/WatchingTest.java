package dev.inlay.resource.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WatchingTest {
  private record Score(int points) {}

  @TempDir Path folder;
  private Stores engine;
  private final SceneLoader loader = new SceneLoader();
  private Resource<Score> score;
  private int saves;

  @BeforeEach
  void loadAFile() throws IOException {
    save("a.json", "{\"points\": 1}");
    engine = new Stores(AssetRoot.folder(folder), true);
    score = loader.load(Assets.json(Score.class, "a.json"));
    engine.finish(loader);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  /**
   * By rename, with a time of its own, because these saves come faster than a file's clock ticks.
   */
  private void save(String name, String text) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), text);
    Files.setLastModifiedTime(draft, FileTime.fromMillis(1000L * ++saves));
    Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
  }

  @Test
  void theWatcherNoticesASaveByItselfAndTheSwapComesBeforeTheEvent() throws Exception {
    List<Integer> swapsAtEvent = new ArrayList<>();
    score.on(Resource.Reloaded.class, event -> swapsAtEvent.add(engine.swaps.size()));

    Files.writeString(folder.resolve("a.json"), "{\"points\": 22}");
    while (score.get().points() != 22) {
      Thread.sleep(10);
      engine.store.poll();
    }

    assertThat(engine.swaps).containsExactly(List.of(new Score(1), new Score(22)));
    assertThat(engine.released).containsExactly(new Score(1));
    assertThat(swapsAtEvent).containsExactly(1);
  }

  @Test
  void aSaveByRenameIsSeenEvenWithTheSameSizeAndTime() throws IOException {
    saves--;
    save("a.json", "{\"points\": 2}");
    engine.store.reloadChanged();
    assertThat(score.get().points()).isEqualTo(2);
  }

  @Test
  void nothingReloadsWhileNothingChanges() {
    engine.store.reloadChanged();
    assertThat(engine.swaps).isEmpty();
  }

  @Test
  void aBrokenOrMissingFileKeepsTheOldValueUntilTheNextGoodSave() throws IOException {
    List<Loader.ReloadFailed> failures = new ArrayList<>();
    loader.on(Loader.ReloadFailed.class, failures::add);

    save("a.json", "{\"poi");
    engine.store.reloadChanged();
    assertThat(engine.store.reloadError())
        .get()
        .asString()
        .startsWith("a.json:1: the JSON ends too early");
    Files.delete(folder.resolve("a.json"));
    engine.store.reloadChanged();
    assertThat(engine.store.reloadError()).get().asString().contains("was not found");
    assertThat(score.get().points()).isEqualTo(1);
    assertThat(failures).hasSize(2);

    save("a.json", "{\"points\": 3}");
    engine.store.reloadChanged();
    assertThat(score.get().points()).isEqualTo(3);
    assertThat(engine.store.reloadError()).isEmpty();
  }

  @Test
  void aFileThatASaveBeginsToReferToIsWatchedBeforeItExists() throws IOException {
    save("map.txt", "one.txt");
    save("one.txt", "first");
    Resource<String> tiles =
        loader.load(context -> context.read("map.txt", map -> map.resolve(map.text()).text()));
    loader.await();

    save("map.txt", "two.txt");
    engine.store.reloadChanged();
    assertThat(tiles.get()).isEqualTo("first");

    save("two.txt", "second");
    engine.store.reloadChanged();
    assertThat(tiles.get()).isEqualTo("second");
  }

  @Test
  void whatIsUnloadedIsNoLongerWatchedAndItsErrorGoes() throws IOException {
    save("a.json", "broken");
    engine.store.reloadChanged();
    loader.unload();
    save("a.json", "{\"points\": 2}");
    engine.store.reloadChanged();

    assertThat(engine.store.reloadError()).isEmpty();
    assertThat(engine.swaps).isEmpty();
  }

  @Test
  void twoHundredReloadsReleaseEveryOldValueAndHoldNone() throws IOException {
    List<WeakReference<Score>> old = new ArrayList<>();
    for (int points = 2; points <= 201; points++) {
      old.add(new WeakReference<>(score.get()));
      save("a.json", "{\"points\": " + points + "}");
      engine.store.reloadChanged();
    }
    assertThat(engine.released).hasSize(200).doesNotHaveDuplicates();

    engine.released.clear();
    engine.swaps.clear();
    System.gc();

    assertThat(old).allMatch(value -> value.refersTo(null));
    assertThat(score.get().points()).isEqualTo(201);
  }

  @Test
  void underMavenTheFileInTheSourceFolderIsTheOneThatCounts() throws IOException {
    for (String place : List.of("src/main/resources/art", "target/classes/art")) {
      Files.writeString(Files.createDirectories(folder.resolve(place)).resolve("a.txt"), "built");
    }
    SceneLoader scene = new SceneLoader();
    Resource<String> text = scene.load(Assets.text("a.txt"));
    try (URLClassLoader classes =
            new URLClassLoader(new URL[] {folder.resolve("target/classes").toUri().toURL()}, null);
        Stores maven = new Stores(AssetRoot.classPath(classes, "art"), true)) {
      maven.finish(scene);
      save("src/main/resources/art/a.txt", "edited");
      maven.store.reloadChanged();

      assertThat(text.get()).isEqualTo("edited");
    }
  }
}
