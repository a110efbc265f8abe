package dev.inlay.resource.internal;

import dev.inlay.desktop.internal.image.StbImageDecoder;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A store on one root, with a record of what it tells the engine. */
final class Stores implements AssetStore.Listener, AutoCloseable {
  final List<Object> released = new ArrayList<>();
  final List<List<Object>> swaps = new ArrayList<>();
  final AssetStore store;
  private final PluginHost plugins = PluginHost.open(Path.of("no-plugins"));

  Stores(AssetRoot root, boolean liveReload) {
    store =
        new AssetStore(
            new AssetReader(
                plugins, List.of(), new StbImageDecoder(), List.of(root), Limits.DEFAULT),
            liveReload,
            this);
  }

  void finish(SceneLoader loader) {
    loader.start(store);
    loader.await();
  }

  @Override
  public void reloaded(Object before, Object after) {
    swaps.add(List.of(before, after));
  }

  @Override
  public void released(Object value) {
    released.add(value);
  }

  @Override
  public void close() {
    store.close();
    plugins.close();
  }
}
