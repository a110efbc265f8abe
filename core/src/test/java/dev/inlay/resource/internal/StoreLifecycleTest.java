package dev.inlay.resource.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a store with live reload announces, and what it stops doing. */
@Timeout(60)
class StoreLifecycleTest {
  @TempDir Path folder;
  private final SceneLoader loader = new SceneLoader();

  /** The thread of each read of the file. */
  private final List<Thread> readers = new CopyOnWriteArrayList<>();

  private Stores engine;
  private Resource<String> text;

  @BeforeEach
  void loadAFile() throws IOException {
    save("first");
    engine = new Stores(AssetRoot.folder(folder), true);
    text =
        loader.load(
            context -> {
              readers.add(Thread.currentThread());
              return context.read(Assets.text("a.txt"));
            });
    engine.finish(loader);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  private void save(String content) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), content);
    Files.move(draft, folder.resolve("a.txt"), StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void theLoaderAnnouncesAReloadOfAnyOfItsResources() throws IOException {
    List<Resource.Reloaded> events = new ArrayList<>();
    loader.on(Resource.Reloaded.class, events::add);

    save("second");
    engine.store.reloadChanged();

    assertThat(events).containsExactly(new Resource.Reloaded(text));
  }

  @Test
  void aFileIsNotReadAgainOnceItsResourceIsRemoved() throws IOException {
    loader.remove(text);

    save("second");
    engine.store.reloadChanged();

    assertThat(readers).hasSize(1);
  }

  @Test
  void theLoadingAndWatchingThreadsAreDaemonsAndEndWithTheStore() throws Exception {
    save("second");
    while (readers.size() < 2) {
      Thread.sleep(10);
    }
    assertThat(readers).doesNotHaveDuplicates().allMatch(Thread::isDaemon);

    engine.store.close();

    for (Thread thread : readers) {
      thread.join(30_000);
    }
    assertThat(readers).noneMatch(Thread::isAlive);
  }
}
