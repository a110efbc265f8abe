package dev.inlay.cli;

import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.host.internal.PluginSummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plugins",
    description = "Lists the plugins, with what each adds or why it did not start.")
final class PluginsCommand implements Runnable {
  private static final String INDENT = "    ";
  private static final int MOST_FRAMES = 12;
  private static final int MOST_CAUSES = 5;

  @Mixin final CommonOptions common = new CommonOptions();

  private final Map<PluginInfo, PluginSummary> summaries = new HashMap<>();

  @Override
  public void run() {
    PluginHost host = tryPlugins();
    String folder = Names.escape(host.folder().toString());
    if (host.all().isEmpty()) {
      common.out().println("No plugins in " + folder + ".");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("ID", "VERSION", "ORIGIN", "STATE"));
    host.all().forEach(plugin -> rows.add(row(plugin)));
    int[] widths =
        IntStream.range(0, 3)
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    common.out().println("Plugins folder: " + folder);
    print(rows.get(0), widths);
    for (PluginInfo plugin : host.all()) {
      print(row(plugin), widths);
      details(plugin).forEach(line -> common.out().println(INDENT + line));
    }
    host.folderWarnings().forEach(warning -> common.out().println("warning: " + warning));
  }

  /**
   * Installs the plugins in an engine with no game, and closes it before any scene is made. So a
   * plugin that fails to install or to stop is listed as failed.
   */
  private PluginHost tryPlugins() {
    Engine engine =
        Engine.builder()
            .output(Output.NONE)
            .pluginsFolder(common.pluginsFolder())
            .allowAssetOverrides()
            .extension(this::summarizeAndClose)
            .build();
    PluginHost host = (PluginHost) engine.plugins();
    try {
      engine.start();
    } catch (RuntimeException | LinkageError failure) {
      // A plugin's handler for the engine's end has thrown, which is among that plugin's warnings.
      if (!PluginHost.namesAPlugin(failure)) {
        throw failure;
      }
    }
    return host;
  }

  private void summarizeAndClose(Engine engine) {
    PluginHost host = (PluginHost) engine.plugins();
    host.all().forEach(plugin -> summaries.put(plugin, host.summarize(plugin)));
    engine.close();
  }

  private void print(List<String> row, int[] widths) {
    for (int column = 0; column < widths.length; column++) {
      common
          .out()
          .print(row.get(column) + " ".repeat(widths[column] + 2 - row.get(column).length()));
    }
    common.out().println(row.get(widths.length));
  }

  private List<String> details(PluginInfo plugin) {
    PluginSummary summary = summaries.getOrDefault(plugin, new PluginSummary(List.of(), List.of()));
    List<String> lines = new ArrayList<>(summary.additions());
    summary.warnings().forEach(warning -> lines.add("warning: " + warning));
    plugin.warnings().forEach(warning -> lines.add("warning: " + warning));
    plugin.failure().ifPresent(failure -> lines.addAll(trace(failure)));
    if (plugin.failure().filter(NoClassDefFoundError.class::isInstance).isPresent()) {
      lines.add("If that class is a game's, the plugin may still work in that game.");
    }
    return lines;
  }

  /** The stack trace, down to where the engine called the plugin. */
  private static List<String> trace(Throwable failure) {
    List<String> lines = new ArrayList<>();
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      lines.add((depth == 0 ? "" : "Caused by: ") + Names.escape(cause.toString()));
      Arrays.stream(cause.getStackTrace())
          .takeWhile(frame -> !frame.getClassName().startsWith(PluginHost.class.getPackageName()))
          .limit(MOST_FRAMES)
          .forEach(frame -> lines.add("  at " + Names.escape(frame.toString())));
    }
    return lines;
  }

  private static List<String> row(PluginInfo plugin) {
    return List.of(
        Names.escape(plugin.id()),
        plugin.version().isEmpty() ? "-" : Names.escape(plugin.version()),
        Names.escape(plugin.jar().map(Path::getFileName).map(Path::toString).orElse("class path")),
        plugin.state().name().toLowerCase(Locale.ROOT)
            + plugin.reason().map(reason -> ": " + reason).orElse(""));
  }
}
