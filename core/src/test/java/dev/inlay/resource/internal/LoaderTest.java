package dev.inlay.resource.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class LoaderTest {
  private enum Kind {
    SLIME,
    BAT
  }

  private record Enemy(Kind kind, int health) {
    Enemy {
      if (health < 0) {
        throw new IllegalArgumentException("health is negative.");
      }
    }
  }

  private record Wave(
      String name,
      List<Enemy> enemies,
      Optional<Double> delay,
      Optional<Map<String, Boolean>> flags) {}

  @TempDir Path folder;
  private Stores engine;
  private final SceneLoader loader = new SceneLoader();

  @BeforeEach
  void open() {
    engine = new Stores(AssetRoot.folder(folder), false);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void textBytesAndImagesNeedNoPlugin() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "hi");
    Image red = Image.filled(2, 3, Color.RED);
    red.writePng(folder.resolve("a.png"));
    Resource<String> text = loader.load(Assets.text("a.txt"));
    Resource<byte[]> bytes = loader.load(Assets.bytes("a.txt"));
    Resource<Image> image = loader.load(Assets.image("a.png"));

    engine.finish(loader);

    assertThat(text.get()).isEqualTo("hi");
    assertThat(bytes.get()).containsExactly('h', 'i');
    assertThat(image.get()).isEqualTo(red);
  }

  @Test
  void jsonBindsToNestedRecords() throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        """
        {"name": "first", "newer": 1, "delay": 2,
         "enemies": [{"kind": "slime", "health": "3"}, {"kind": "BAT", "health": 4.0}]}""");
    Resource<Wave> wave = loader.load(Assets.json(Wave.class, "a.json"));
    Resource<Wave> plain = loader.load(Asset.of(Wave.class, "a.json"));

    engine.finish(loader);

    assertThat(wave.get())
        .isEqualTo(plain.get())
        .isEqualTo(
            new Wave(
                "first",
                List.of(new Enemy(Kind.SLIME, 3), new Enemy(Kind.BAT, 4)),
                Optional.of(2.0),
                Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"kind\": \"bat\", \"health\": \"lots\"}|enemies[0].health is \"lots\", but must be a whole number.",
        "{\"kind\": \"bat\", \"health\": 1.5}|enemies[0].health is 1.5, but must be a whole number.",
        "{\"kind\": \"orc\", \"health\": 1}|enemies[0].kind is \"orc\", but must be one of [SLIME, BAT].",
        "{\"kind\": \"bat\"}|enemies[0].health is missing. Give it a value, or make the record's component an Optional.",
        "{\"health\": 1}|enemies[0].kind is missing. Give it a value, or make the record's component an Optional.",
        "{\"kind\": \"bat\", \"health\": -1}|enemies[0] is refused: health is negative.",
        "7|enemies[0] is 7, but must be an object."
      })
  void jsonThatDoesNotFitSaysWhere(String enemy, String problem) throws IOException {
    Files.writeString(
        folder.resolve("a.json"), "{\"name\": \"a\", \"enemies\": [\n" + enemy + ", {}]}");
    loader.load(Assets.json(Wave.class, "a.json"));

    assertThatThrownBy(() -> engine.finish(loader))
        .hasMessageStartingWith("a.json:")
        .hasMessageEndingWith(": " + problem);
  }

  @Test
  void loadsRunAtTheSameTimeAndOffTheGameThread() {
    CyclicBarrier together = new CyclicBarrier(2);
    Resource<Thread> one = loader.load(context -> meet(together));
    Resource<Thread> other = loader.load(context -> meet(together));

    engine.finish(loader);

    assertThat(List.of(one.get(), other.get(), Thread.currentThread())).doesNotHaveDuplicates();
  }

  private static Thread meet(CyclicBarrier barrier) throws Exception {
    barrier.await();
    return Thread.currentThread();
  }

  @Test
  void pollingNeverWaitsAndEventsComeInOrder() {
    CountDownLatch slow = new CountDownLatch(1);
    List<String> heard = new ArrayList<>();
    loader.on(
        Record.class,
        event -> heard.add(event.getClass().getSimpleName() + " " + loader.progress()));
    loader.once(Loader.ResourceLoaded.class, event -> slow.countDown());
    Resource<String> late =
        loader.load(
            context -> {
              slow.await();
              return "late";
            });
    loader.start(engine.store);
    assertThat(loader.poll()).isFalse();
    assertThatThrownBy(late::get).hasMessageContaining("is not loaded. Use it in onInitialize");

    loader.load(context -> "early");
    loader.await();

    assertThat(heard)
        .containsExactly(
            "Started 0.0",
            "ResourceStarted 0.0",
            "ResourceStarted 0.0",
            "ResourceLoaded 0.5",
            "ResourceLoaded 1.0",
            "Finished 1.0");
  }

  @Test
  void whatTwoScenesShareLoadsOnceAndIsReleasedByTheLast() {
    AtomicInteger loads = new AtomicInteger();
    Loadable<String> level = context -> "level " + loads.incrementAndGet();
    SceneLoader second = new SceneLoader();
    Resource<String> mine = loader.load(level);
    Resource<String> theirs = second.load(level);
    engine.finish(loader);
    engine.finish(second);

    loader.unload();
    assertThat(mine.isLoaded()).isFalse();
    assertThat(theirs.get()).isEqualTo("level 1");
    assertThat(engine.released).isEmpty();

    second.remove(theirs);
    assertThat(engine.released).containsExactly("level 1");

    engine.finish(loader);
    assertThat(mine.get()).isEqualTo("level 2");
  }

  @Test
  void aMissingFileListsThePlacesSearchedAndCanBeTriedAgain() throws IOException {
    Resource<String> text = loader.load(Assets.text("a.txt"));

    assertThatThrownBy(() -> engine.finish(loader))
        .hasMessage("a.txt: the file was not found. Looked for: %s.", folder.resolve("a.txt"));
    assertThat(text.isLoaded()).isFalse();

    Files.writeString(folder.resolve("a.txt"), "here");
    engine.finish(loader);
    assertThat(text.get()).isEqualTo("here");
  }

  @Test
  void aFileWithNoPluginSaysWhichThereAreAndWhereItLooked() throws IOException {
    Files.writeString(folder.resolve("a.tmx"), "<map/>");
    loader.load(Asset.of(Level.class, "a.tmx"));

    assertThatThrownBy(() -> engine.finish(loader))
        .hasMessage(
            "a.tmx: no plugin reads this file as a Level. Plugins: none. Looked on the class path and in %s.",
            Path.of("no-plugins").toAbsolutePath());
  }

  @Test
  void anErrorInALoadableReachesTheGameThreadAsTheCause() {
    Error failure = new AssertionError("out of ideas");
    loader.load(
        context -> {
          throw failure;
        });

    assertThatThrownBy(() -> engine.finish(loader))
        .isInstanceOf(ImportException.class)
        .hasMessage("a Loadable of LoaderTest: it failed to load: out of ideas")
        .hasCause(failure);
  }

  @Test
  void nullIsAFailureAndNotAValue() {
    loader.load(context -> null);
    assertThatThrownBy(() -> engine.finish(loader)).hasMessageContaining("null");
  }

  @Test
  void closingInterruptsALoadThatIsStillRunning() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    loader.load(
        context -> {
          begun.countDown();
          try {
            new CountDownLatch(1).await();
            return "never";
          } finally {
            ended.countDown();
          }
        });
    loader.start(engine.store);
    begun.await();

    engine.store.close();

    ended.await();
    assertThat(loader.isLoaded()).isFalse();
  }
}
