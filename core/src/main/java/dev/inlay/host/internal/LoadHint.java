package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import java.util.ArrayList;
import java.util.List;

/** Words for why no plugin reads a file, or makes a kind of noise. */
final class LoadHint {
  private static final String MERGE =
      " Merge them: ServicesResourceTransformer in Maven's Shade, mergeServiceFiles() in Gradle's Shadow.";

  private LoadHint() {}

  static String unmerged(Class<?> point) {
    return "The game's jar was packed without merging service files, so its entry in "
        + Providers.SERVICES
        + point.getName()
        + " was lost."
        + MERGE;
  }

  /** Each sentence begins with a space. */
  static String troubles(List<PluginInfo> all, List<LoadedPlugin> loaded, Class<?> point) {
    StringBuilder text = new StringBuilder();
    for (PluginInfo plugin : all) {
      plugin
          .reason()
          .ifPresent(reason -> text.append(" Not started: " + plugin.id() + ". " + reason));
    }
    List<String> lost = new ArrayList<>();
    List<String> silent = new ArrayList<>();
    for (LoadedPlugin code : loaded) {
      DiscoveredPlugin plugin = code.plugin;
      if (plugin.warnings().contains(unmerged(point))) {
        lost.add(plugin.id());
      } else if (plugin.isStarted() && mayHaveLostItsEntries(plugin)) {
        silent.add(plugin.id());
      }
      new PluginInspection(code)
          .misnamedServiceFiles()
          .forEach(problem -> text.append(" Plugin " + plugin.id() + ": " + problem));
    }
    if (!lost.isEmpty()) {
      text.append(
          " The game's jar was packed without merging service files, so "
              + Providers.SERVICES
              + point.getName()
              + " lacks the entries of "
              + String.join(", ", lost)
              + "."
              + MERGE);
    } else if (!silent.isEmpty()) {
      text.append(
          " No service file names a class of "
              + String.join(", ", silent)
              + ", as happens when a game's jar is packed without merging service files."
              + MERGE);
    }
    return Names.escape(text.toString());
  }

  /** For a plugin that keeps no copy of its service files, the loss can only be suspected. */
  private static boolean mayHaveLostItsEntries(DiscoveredPlugin plugin) {
    PluginContents contents = plugin.contents;
    return contents.packed
        && !contents.declaresAnyClass()
        && !plugin.descriptor.library()
        && contents.overrides().isEmpty();
  }
}
