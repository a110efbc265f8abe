package dev.inlay;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Live reload reads a file only after it has been still for one check. */
@Timeout(60)
class SlowSaveTest {
  private static final int PIECES = 150;

  /** A little less than the time between two checks, of which there are 13 a second. */
  private static final long CHECK_NANOS = Duration.ofMillis(70).toNanos();

  @TempDir Path folder;

  @Test
  void aFileIsNotReadWhileAnEditorIsStillWritingIt() throws Exception {
    Path file = Files.writeString(folder.resolve("a.txt"), "");
    AtomicInteger reads = new AtomicInteger();
    Scene scene = new Scene();
    Resource<String> text =
        scene.load(
            context -> {
              reads.incrementAndGet();
              return context.read(Assets.text("a.txt"));
            });
    EngineBuilder builder =
        Engine.builder().assets(AssetRoot.folder(folder)).liveReload(true).scene("a", () -> scene);
    try (TestGame game = TestGame.of(builder)) {
      reads.set(0);

      long pauses = writeSlowly(file);
      while (text.get().length() < PIECES) {
        Thread.sleep(10);
        game.step();
      }

      // A busy machine can stall the writer, and each such pause looks like a finished save.
      assertThat(reads.get()).isBetween(1, 1 + (int) pauses);
    }
  }

  /** Writes for about ten checks. Returns how many whole checks fitted between two pieces. */
  private static long writeSlowly(Path file) throws IOException, InterruptedException {
    long pauses = 0;
    long previousStart = System.nanoTime();
    for (int i = 0; i < PIECES; i++) {
      Thread.sleep(5);
      long start = System.nanoTime();
      Files.writeString(file, "x", APPEND);
      pauses += (System.nanoTime() - previousStart) / CHECK_NANOS;
      previousStart = start;
    }
    return pauses;
  }
}
