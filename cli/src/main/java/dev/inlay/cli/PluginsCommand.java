package dev.inlay.cli;

import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import dev.inlay.host.internal.PluginHost;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plugins",
    description = "Lists the plugins, with the reason where one did not start.")
final class PluginsCommand implements Runnable {
  @Mixin final Common common = new Common();

  @Override
  public void run() {
    PluginHost host = PluginHost.open(common.pluginsFolder());
    // Closed first, so that a plugin which fails to stop is listed as that.
    host.close();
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
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        common
            .out()
            .print(row.get(column) + " ".repeat(widths[column] + 2 - row.get(column).length()));
      }
      common.out().println(row.get(widths.length));
    }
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
