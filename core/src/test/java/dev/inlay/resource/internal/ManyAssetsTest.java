package dev.inlay.resource.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.LoadContext;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Resource;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes that the game thread allocates stand for its work, which must grow with the list. */
class ManyAssetsTest {
  private static final int FEW = 250;
  private static final int MANY = 4000;

  private record Copy(List<String> words) implements Loadable<String> {
    @Override
    public String load(LoadContext context) {
      return String.join(" ", words);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void releasingAnAssetTakesNoMoreWorkInALongList(boolean liveReload) {
    assertThat(bytesToReleaseEach(MANY, liveReload))
        .isLessThan(2 * bytesToReleaseEach(FEW, liveReload) + 100);
  }

  @Test
  void aPollDoesNotWalkTheAssetsThatAreStillLoading() {
    CountDownLatch gate = new CountDownLatch(1);
    try (Stores stores = new Stores(AssetRoot.memory(Map.of()), false)) {
      SceneLoader loader = new SceneLoader();
      for (int i = 0; i < MANY; i++) {
        loader.load(files -> passed(gate));
      }
      loader.start(stores.store);
      loader.poll();

      assertThat(allocatedBy(loader::poll)).isLessThan(MANY);
      gate.countDown();
      loader.await();
      assertThat(loader.resources()).allMatch(Resource::isLoaded);
    }
  }

  @Test
  void aLoadableThatChangesAfterLoadingIsStillReleased() {
    try (Stores stores = new Stores(AssetRoot.memory(Map.of()), false)) {
      List<String> words = new ArrayList<>(List.of("one"));
      SceneLoader loader = new SceneLoader();
      Resource<String> text = loader.load(new Copy(words));
      stores.finish(loader);
      words.add("two");

      loader.unload();
      words.remove("two");
      stores.finish(loader);

      assertThat(stores.released).containsExactly("one");
      assertThat(text.get()).isEqualTo("one");
    }
  }

  private static long bytesToReleaseEach(int count, boolean liveReload) {
    try (Stores stores = new Stores(AssetRoot.memory(Map.of()), liveReload)) {
      SceneLoader loader = new SceneLoader();
      for (int i = 0; i < count; i++) {
        loader.load(new Copy(List.of("asset", Integer.toString(i))));
      }
      stores.finish(loader);
      long bytes = allocatedBy(loader::unload);
      assertThat(stores.released).hasSize(count);
      return bytes / count;
    }
  }

  private static Object passed(CountDownLatch gate) {
    try {
      gate.await();
      return gate;
    } catch (InterruptedException closing) {
      throw new IllegalStateException(closing);
    }
  }

  private static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
