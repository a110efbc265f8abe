package dev.inlay.cli;

import dev.inlay.check.Names;
import dev.inlay.host.internal.PluginFolder;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.Limits;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that every command takes, before or after its name, and the streams that it writes
 * to.
 */
final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 10,
      description = "Takes plugins from this folder instead of the usual one.")
  @Nullable Path plugins;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      order = 11,
      description = "Passes an option to the file's importer.")
  Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 12,
      description = "Changes a limit, as in CELLS=500000000.")
  Map<String, Long> limits = new LinkedHashMap<>();

  @Option(names = "--debug", order = 13, description = "Adds a stack trace to an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 14,
      description = "Prints this help.")
  boolean help;

  /** Starts the plugins, for reading files. Warnings go to standard error. */
  PluginSession open() {
    return new PluginSession(this);
  }

  PrintWriter out() {
    return commandLine().getOut();
  }

  PrintWriter err() {
    return commandLine().getErr();
  }

  /** An exception to throw for bad usage, which has exit status 2. */
  ParameterException misuse(String message) {
    return new ParameterException(commandLine(), message);
  }

  boolean isDebug() {
    return given().stream().anyMatch(common -> common.debug);
  }

  Path pluginsFolder() {
    Optional<Path> chosen =
        given().stream()
            .flatMap(common -> Stream.ofNullable(common.plugins))
            .reduce((early, late) -> late);
    if (chosen.isPresent() && !Files.isDirectory(chosen.get())) {
      throw new CommandException(chosen.get() + ": there is no such folder to take plugins from.");
    }
    Path besideJar = PluginFolder.beside(Inlay.class);
    // In the distribution, plugins/ lies beside lib/.
    return chosen.orElse(
        besideJar.endsWith(Path.of("lib", "plugins"))
            ? besideJar.resolve("../../plugins").normalize()
            : besideJar);
  }

  Limits limits() {
    Limits changed = Limits.DEFAULT;
    for (CommonOptions common : given()) {
      for (Map.Entry<String, Long> limit : common.limits.entrySet()) {
        try {
          changed = changed.with(limitNamed(limit.getKey()), limit.getValue());
        } catch (IllegalArgumentException outOfRange) {
          throw misuse(String.valueOf(outOfRange.getMessage()));
        }
      }
    }
    return changed;
  }

  /** The file as an asset, with the importer options that were given. */
  <T> Asset<T> asset(Class<T> type, Path file) {
    if (file.toString().isBlank()) {
      throw misuse("The file's name is blank.");
    }
    Asset<T> asset = Asset.of(type, file.toString());
    for (CommonOptions common : given()) {
      for (Map.Entry<String, String> option : common.options.entrySet()) {
        asset = asset.with(option.getKey(), option.getValue());
      }
    }
    return asset;
  }

  private Limit limitNamed(String name) {
    String wanted = name.toUpperCase(Locale.ROOT).replace('-', '_');
    return Arrays.stream(Limit.values())
        .filter(limit -> limit.name().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                misuse(
                    Names.describeUnknown(
                        "limit",
                        name,
                        null,
                        Arrays.stream(Limit.values()).map(Limit::name).toList())));
  }

  /** What was given before the command's name, then what was given after it. */
  private List<CommonOptions> given() {
    return Objects.requireNonNull(spec).root().userObject() instanceof Inlay top
        ? List.of(top.common, this)
        : List.of(this);
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
