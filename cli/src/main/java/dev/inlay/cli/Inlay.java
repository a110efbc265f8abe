package dev.inlay.cli;

import dev.inlay.check.Names;
import dev.inlay.desktop.internal.NativeMemory;
import dev.inlay.host.internal.Versions;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.internal.Reasons;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command's entry point. It exits with 0 when done, 1 for bad input and 2 for bad usage. */
@Command(
    name = "inlay",
    description = "Looks at levels and sprites, checks a game's assets, and starts new projects.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ViewCommand.class,
      RenderCommand.class,
      InspectCommand.class,
      CheckCommand.class,
      PluginsCommand.class,
      NewCommand.class
    })
public final class Inlay {
  static final int BAD_INPUT = 1;

  @Mixin final CommonOptions common = new CommonOptions();

  @CommandLine.Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Prints the version.")
  boolean version;

  private Inlay() {}

  /** Runs the command and ends the JVM with its status. */
  public static void main(String[] arguments) {
    if (List.of(arguments).contains("--debug")) {
      System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "debug");
      System.setProperty("org.slf4j.simpleLogger.log.dev.inlay.host", "debug");
    }
    NativeMemory.chooseBackend();
    Charset charset =
        Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8);
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line =
        new CommandLine(new Inlay())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((misuse, unused) -> explainUsage(misuse, err))
            .setExecutionExceptionHandler(
                (failure, unused, parsed) -> report(failure, err, arguments));
    line.getCommandSpec().version("inlay " + Versions.engine());
    if (Boolean.getBoolean("inlay.checkout")) {
      line.getCommandSpec()
          .usageMessage()
          .footer("  play     Runs a sample game; \"play --list\" names them.");
    }
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      return report(failure, err, arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explainUsage(ParameterException misuse, PrintWriter err) {
    CommandLine command = misuse.getCommandLine();
    err.println("inlay: " + Names.escape(Reasons.of(misuse)));
    UnmatchedArgumentException.printSuggestions(misuse, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("Try \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    } else {
      command.usage(err);
    }
    return ExitCode.USAGE;
  }

  private static int report(Throwable failure, PrintWriter err, String[] arguments) {
    if (failure instanceof ImportException) {
      err.println(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println(
          "inlay: there is not enough memory for this. Give Java more, as with JAVA_OPTS=-Xmx4g.");
    } else {
      // The engine's own messages may have several lines, such as what to install.
      String prefix = failure instanceof CommandException ? "" : "inlay: ";
      (prefix + Reasons.of(failure)).lines().map(Names::escape).forEach(err::println);
    }
    if (List.of(arguments).contains("--debug")) {
      failure.printStackTrace(err);
    }
    return BAD_INPUT;
  }
}
