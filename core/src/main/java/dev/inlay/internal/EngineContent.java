package dev.inlay.internal;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.desktop.internal.DesktopReader;
import dev.inlay.desktop.internal.font.OpenTypeImporter;
import dev.inlay.host.PluginInfo;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.NoiseProvider;
import dev.inlay.resource.internal.AssetReader;
import dev.inlay.resource.internal.AssetStore;
import dev.inlay.resource.internal.SceneLoader;
import java.util.List;

/** Where an engine's content comes from: its plugins, and the store of what they have read. */
public final class EngineContent {
  public final PluginHost plugins;
  final AssetStore store;

  /** What belongs to no scene, and stays for as long as the engine runs. */
  public final SceneLoader shared = new SceneLoader();

  private final boolean waitForLoads;
  private final List<String> replaceable;

  public EngineContent(EngineOptions options, Teardown teardown, AssetStore.Listener listener) {
    waitForLoads = options.waitForLoads;
    replaceable = options.replaceable;
    plugins = PluginHost.open(options.pluginsFolder);
    teardown.add(plugins::close);
    AssetReader reader = DesktopReader.of(plugins, options.roots, options.limits, replaceable);
    for (Importer<?> importer : reader.importers()) {
      if (importer instanceof OpenTypeImporter fonts) {
        teardown.add(fonts::releaseAll);
      }
    }
    store = new AssetStore(reader, options.liveReload, listener);
    teardown.add(store::close);
  }

  /**
   * Settles which plugins' importers and files are used, once all have been installed or have
   * failed.
   */
  void settlePlugins() {
    for (PluginInfo plugin : plugins.all()) {
      if (!plugin.isStarted()) {
        store.refreshPlugins();
        break;
      }
    }
    plugins.reportOverrides(replaceable);
    store.checkSpellingOfOverrides();
  }

  /** Starts a loader if need be, delivers what it has, and says whether that is everything. */
  boolean poll(SceneLoader loader) {
    if (!loader.isLoaded()) {
      loader.start(store);
      if (waitForLoads) {
        loader.await();
      }
    }
    return loader.poll();
  }

  public Noise noise(String name, NoiseSettings settings) {
    List<NoiseProvider> providers = plugins.extensions(NoiseProvider.class);
    for (NoiseProvider provider : providers) {
      if (provider.name().equals(name)) {
        return provider.create(settings);
      }
    }
    List<String> known = providers.stream().map(NoiseProvider::name).toList();
    throw Arguments.refused(
        Names.describeUnknown("noise", name, null, known)
            + " Add its plugin as a dependency, or put its jar in "
            + plugins.folder()
            + "."
            + plugins.troubles(NoiseProvider.class));
  }
}
