package dev.inlay.resource.internal;

import dev.inlay.host.PluginInfo;
import dev.inlay.host.Plugins;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImageDecoder;
import dev.inlay.plugin.ImportContext;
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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads any asset, on the calling thread, with the plugins' importers and then the engine's own.
 */
public final class AssetReader {
  private final ImportRunner runner;
  private final List<AssetRoot> roots;
  private final List<Importer<?>> importers;
  private final String hint;
  private @Nullable JsonBinding binding;

  /** Text, bytes, bound JSON, pictures and GIFs need not be among the built-in importers. */
  public AssetReader(
      Plugins plugins,
      List<? extends Importer<?>> builtIn,
      ImageDecoder decoder,
      List<AssetRoot> roots,
      Limits limits) {
    this.roots = List.copyOf(roots);
    importers = new ArrayList<>();
    plugins.extensions(Importer.class).forEach(importers::add);
    importers.addAll(builtIn);
    importers.add(new GifImporter());
    importers.add(new AnyFile<>(String.class, ImportContext::text));
    importers.add(new AnyFile<>(byte[].class, ImportContext::bytes));
    runner =
        ImportRunner.of(importers)
            .withRoots(roots.toArray(AssetRoot[]::new))
            .withLimits(limits)
            .withImageDecoder(decoder);
    hint = describe(plugins);
  }

  private AssetReader(AssetReader original, List<AssetRoot> roots) {
    this.roots = roots;
    importers = original.importers;
    hint = original.hint;
    runner = original.runner.withRoots(roots.toArray(AssetRoot[]::new));
  }

  /** A reader that takes a class path's files from the project folders where they are edited. */
  AssetReader preferringSources() {
    List<AssetRoot> all = new ArrayList<>();
    for (AssetRoot root : roots) {
      if (root instanceof BuildOutput built) {
        built.sourceFolders().forEach(folder -> all.add(AssetRoot.folder(folder)));
      }
      all.add(root);
    }
    return new AssetReader(this, all);
  }

  /** The importers in the order that they are asked. */
  public List<Importer<?>> importers() {
    return List.copyOf(importers);
  }

  /** A context whose reads all report to one listener. */
  public LoadContext context(ImportListener listener) {
    ImportListener hinting = new Hinting(listener, hint);
    return new LoadContext() {
      @Override
      public <T> T read(Asset<T> asset) {
        Class<T> type = asset.type();
        boolean bound =
            asset.options().containsKey(JsonBinding.OPTION)
                || (type.isRecord()
                    && asset.path().toLowerCase(Locale.ROOT).endsWith(".json")
                    && importers.stream().noneMatch(importer -> importer.type() == type));
        return bound
            ? read(asset.path(), file -> binding().bind(type, file))
            : runner.read(asset, hinting);
      }

      @Override
      public <T> T read(String path, Function<ImportContext, T> reader) {
        return runner.read(path, reader, hinting);
      }
    };
  }

  // Jackson's mapper is slow to start, and most games never need it.
  private synchronized JsonBinding binding() {
    if (binding == null) {
      binding = new JsonBinding();
    }
    return binding;
  }

  private static String describe(Plugins plugins) {
    String started =
        plugins.all().stream()
            .filter(PluginInfo::isStarted)
            .map(PluginInfo::id)
            .collect(Collectors.joining(", "));
    String others =
        plugins.all().stream()
            .filter(plugin -> !plugin.isStarted())
            .map(plugin -> " Not started: " + plugin.id() + ". " + plugin.reason().orElseThrow())
            .collect(Collectors.joining());
    return "Plugins: "
        + (started.isEmpty() ? "none" : started)
        + ". Looked on the class path and in "
        + plugins.folder()
        + "."
        + others;
  }

  private record Hinting(ImportListener listener, String noImporterHint)
      implements ImportListener, HostListener {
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
