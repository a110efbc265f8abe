package dev.inlay.cli;

import dev.inlay.desktop.internal.DesktopReader;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportListener;
import dev.inlay.plugin.ImportWarning;
import dev.inlay.plugin.Limits;
import dev.inlay.resource.internal.AssetReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The plugins of one run of a command, and the reading of files with them. */
final class PluginSession implements AutoCloseable {
  private static final Set<String> PICTURES = Set.of("png", "jpg", "jpeg", "bmp");

  private final CommonOptions common;
  private final PluginHost plugins;
  private final AssetReader reader;

  PluginSession(CommonOptions common) {
    this.common = common;
    Limits limits = common.limits();
    plugins = PluginHost.open(common.pluginsFolder());
    reader = DesktopReader.of(plugins, List.of(AssetRoot.fileSystem()), limits, List.of());
  }

  /**
   * Reads a file as whatever it is. Its warnings are printed only if it loads, so that an error
   * stands alone.
   */
  Object read(Path file) {
    List<ImportWarning> warnings = new ArrayList<>();
    Object value = read(file, warnings::add);
    warnings.forEach(warning -> common.err().println("warning: " + warning));
    return value;
  }

  Object read(Path file, ImportListener listener) {
    Asset<?> asset =
        hasEnding(file, PICTURES)
            ? common.asset(Image.class, file)
            : common.asset(Object.class, file);
    return reader.context(listener).read(asset);
  }

  /** Whether the file's name is of a kind that is read. */
  boolean hasKnownEnding(Path file) {
    return hasEnding(file, PICTURES)
        || reader.importers().stream().anyMatch(importer -> hasEnding(file, importer.extensions()));
  }

  /** Whether this is sound JSON that is no plugin's format, as a game's own settings are. */
  boolean isOtherJson(Path file) {
    Set<String> json = Set.of("json");
    return hasEnding(file, json)
        && reader
            .context(warning -> {})
            .read(
                file.toString(),
                context -> {
                  context.json();
                  return reader.importers().stream()
                      .filter(importer -> hasEnding(file, importer.extensions()))
                      .noneMatch(importer -> importer.accepts(context));
                });
  }

  private static boolean hasEnding(Path file, Set<String> endings) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return endings.stream().anyMatch(ending -> name.endsWith("." + ending));
  }

  @Override
  public void close() {
    plugins.close();
  }
}
