package dev.inlay.resource.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Resource;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Two different loadables may give the very same object, which is then released only once. */
@Timeout(60)
class SharedValueTest {
  private final Stores engine = new Stores(AssetRoot.memory(Map.of()), false);
  private final SceneLoader loader = new SceneLoader();
  private final Image image = Image.filled(2, 2, Color.RED);

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void aValueThatTwoLoadsGiveIsReleasedWhenTheLastLetsGo() {
    Resource<Image> first = loader.load(context -> image);
    Resource<Image> second = loader.load(context -> image);
    engine.finish(loader);

    loader.remove(first);
    assertThat(engine.released).isEmpty();
    assertThat(second.get()).isSameAs(image);

    loader.remove(second);
    assertThat(engine.released).containsExactly(image);
  }

  @Test
  void equalValuesThatAreDifferentObjectsAreEachReleased() {
    Resource<Image> first = loader.load(context -> image);
    loader.load(context -> Image.filled(2, 2, Color.RED));
    engine.finish(loader);

    loader.remove(first);

    assertThat(engine.released).singleElement().isSameAs(image);
  }

  @Test
  void closingReleasesASharedValueOnce() {
    loader.load(context -> image);
    loader.load(context -> image);
    engine.finish(loader);

    engine.store.close();

    assertThat(engine.released).containsExactly(image);
  }
}
