package dev.inlay.resource.internal;

import dev.inlay.host.PluginInfo;
import dev.inlay.host.internal.OverrideLayer;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImageDecoder;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportListener;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.ImportWarning;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Limits;
import dev.inlay.plugin.internal.BuildOutput;
import dev.inlay.plugin.internal.HostListener;
import dev.inlay.resource.LoadContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads any asset, on the calling thread, with the plugins' importers and then the engine's own.
 */
public final class AssetReader {
  /** The importers and roots that the running plugins give. */
  private record Setup(
      List<Importer<?>> importers,
      List<OverrideLayer> overrides,
      List<AssetRoot> roots,
      ImportRunner runner) {}

  private final PluginHost plugins;
  private final List<? extends Importer<?>> builtIn;
  private final ImageDecoder decoder;
  private final List<AssetRoot> gameRoots;
  private final Limits limits;
  private final List<String> replaceable;
  private volatile Setup setup;
  private @Nullable JsonBinding binding;

  /**
   * Text, bytes, bound JSON, pictures and GIFs need not be among the built-in importers. Mods may
   * replace no file.
   */
  public AssetReader(
      PluginHost plugins,
      List<? extends Importer<?>> builtIn,
      ImageDecoder decoder,
      List<AssetRoot> roots,
      Limits limits) {
    this(plugins, builtIn, decoder, roots, limits, List.of());
  }

  /** {@code replaceable} holds the files and folders that mods may replace; "" stands for all. */
  public AssetReader(
      PluginHost plugins,
      List<? extends Importer<?>> builtIn,
      ImageDecoder decoder,
      List<AssetRoot> roots,
      Limits limits,
      List<String> replaceable) {
    this.plugins = plugins;
    this.builtIn = builtIn;
    this.decoder = decoder;
    this.limits = limits;
    this.replaceable = replaceable;
    gameRoots = List.copyOf(roots);
    setup = askPlugins();
  }

  private Setup askPlugins() {
    List<Importer<?>> importers = new ArrayList<>();
    plugins.extensions(Importer.class).forEach(importers::add);
    importers.addAll(builtIn);
    importers.add(new GifImporter());
    importers.add(new AnyFile<>(String.class, ImportContext::text));
    importers.add(new AnyFile<>(byte[].class, ImportContext::bytes));
    List<AssetRoot> roots = new ArrayList<>(gameRoots);
    roots.addAll(plugins.ownFiles());
    List<OverrideLayer> overrides = plugins.overrides(replaceable);
    ImportRunner runner = ImportRunner.of(importers).withLimits(limits).withImageDecoder(decoder);
    return new Setup(importers, overrides, roots, runner.withRoots(layered(overrides, roots)));
  }

  private static AssetRoot[] layered(List<OverrideLayer> overrides, List<AssetRoot> roots) {
    List<AssetRoot> all = new ArrayList<>();
    for (OverrideLayer layer : overrides) {
      all.add(layer.root());
    }
    all.addAll(roots);
    return all.toArray(new AssetRoot[0]);
  }

  /** Drops the importers and files of the plugins that have ended since this reader was made. */
  void refresh() {
    setup = askPlugins();
  }

  /** Warns of each replacement whose path differs from a game file's only in case or accents. */
  void checkSpellingOfOverrides() {
    for (OverrideLayer layer : setup.overrides) {
      ImportRunner game = setup.runner.withRoots(layered(List.of(), gameRoots));
      for (String path : layer.paths()) {
        storedPath(game, path)
            .filter(stored -> !stored.equals(path))
            .ifPresent(stored -> layer.warnOfSpelling(path, stored));
      }
    }
  }

  private static Optional<String> storedPath(ImportRunner runner, String path) {
    try {
      return Optional.of(runner.read(path, ImportContext::path, respelt -> {}));
    } catch (ImportException | IllegalArgumentException addedByTheMod) {
      return Optional.empty();
    }
  }

  /** A reader that takes a class path's files from the project folders where they are edited. */
  AssetReader preferringSources() {
    List<AssetRoot> all = new ArrayList<>();
    for (AssetRoot root : gameRoots) {
      if (root instanceof BuildOutput built) {
        built.sourceFolders().forEach(folder -> all.add(AssetRoot.folder(folder)));
      }
      all.add(root);
    }
    return new AssetReader(plugins, builtIn, decoder, all, limits, replaceable);
  }

  /** The importers in the order that they are asked. */
  public List<Importer<?>> importers() {
    return List.copyOf(setup.importers);
  }

  /** A context whose reads all report to one listener. */
  public LoadContext context(ImportListener listener) {
    ImportListener hinting = new Hinting(listener, plugins);
    Setup now = setup;
    return new LoadContext() {
      @Override
      public <T> T read(Asset<T> asset) {
        Class<T> type = asset.type();
        boolean bound =
            asset.options().containsKey(JsonBinding.OPTION)
                || (type.isRecord()
                    && asset.path().toLowerCase(Locale.ROOT).endsWith(".json")
                    && now.importers.stream().noneMatch(importer -> importer.type() == type));
        if (bound) {
          return read(asset.path(), file -> binding().bind(type, file));
        }
        try {
          return now.runner.read(asset, hinting);
        } catch (ImportException failure) {
          return readPastBrokenMod(now, failure, runner -> runner.read(asset, hinting));
        }
      }

      @Override
      public <T> T read(String path, Function<ImportContext, T> reader) {
        try {
          return now.runner.read(path, reader, hinting);
        } catch (ImportException failure) {
          return readPastBrokenMod(now, failure, runner -> runner.read(path, reader, hinting));
        }
      }
    };
  }

  /**
   * Tries a failed read again without each mod's replacements in turn, and then without any. So a
   * broken replacement costs a warning and not the game.
   */
  private static <T> T readPastBrokenMod(
      Setup now, ImportException failure, Function<ImportRunner, T> read) {
    List<List<OverrideLayer>> suspects = new ArrayList<>();
    now.overrides.forEach(layer -> suspects.add(List.of(layer)));
    if (now.overrides.size() > 1) {
      suspects.add(now.overrides);
    }
    for (List<OverrideLayer> suspect : suspects) {
      List<OverrideLayer> rest = new ArrayList<>(now.overrides);
      rest.removeAll(suspect);
      T value;
      try {
        value = read.apply(now.runner.withRoots(layered(rest, now.roots)));
      } catch (ImportException notTheCause) {
        continue;
      }
      List<OverrideLayer> holders =
          suspect.stream().filter(layer -> layer.paths().contains(failure.file())).toList();
      (holders.isEmpty() ? suspect : holders.subList(0, 1)).forEach(layer -> layer.warnOf(failure));
      return value;
    }
    throw failure;
  }

  // Jackson's mapper is slow to start, and most games never need it.
  private synchronized JsonBinding binding() {
    if (binding == null) {
      binding = new JsonBinding();
    }
    return binding;
  }

  private record Hinting(ImportListener listener, PluginHost plugins)
      implements ImportListener, HostListener {
    @Override
    public String noImporterHint() {
      String started =
          plugins.all().stream()
              .filter(PluginInfo::isStarted)
              .map(PluginInfo::id)
              .collect(Collectors.joining(", "));
      return "Plugins: "
          + (started.isEmpty() ? "none" : started)
          + ". Looked on the class path and in "
          + plugins.folder()
          + "."
          + plugins.troubles(Importer.class);
    }

    @Override
    public void warn(ImportWarning warning) {
      listener.warn(warning);
    }

    @Override
    public void dependsOn(Path file) {
      listener.dependsOn(file);
    }
  }

  private record AnyFile<T>(Class<T> type, Function<ImportContext, T> reader)
      implements Importer<T> {
    @Override
    public Set<String> extensions() {
      return Set.of();
    }

    @Override
    public T read(ImportContext context) {
      return reader.apply(context);
    }
  }
}
