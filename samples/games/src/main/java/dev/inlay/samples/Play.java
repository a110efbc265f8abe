package dev.inlay.samples;

import dev.inlay.Output;
import dev.inlay.check.Names;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Image;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code play} command. It exits with 0 when done, 1 on a failure and 2 for bad usage. */
@Command(
    name = "inlay play",
    description =
        "Runs a sample game. With no display, a script plays it offscreen and a picture is saved.")
public final class Play implements Callable<Integer> {
  private static final int DEMO_FRAMES = 300;
  private static final int PICTURE_WIDTH = 1280;
  private static final int PICTURE_HEIGHT = 800;

  @Parameters(
      paramLabel = "SAMPLE",
      arity = "0..1",
      description = "The game; by default ${DEFAULT-VALUE}.")
  String name = Sample.DEFAULT;

  @Option(names = "--list", description = "Prints the samples' names.")
  boolean list;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Has a script play N frames, then stops.")
  @Nullable Integer frames;

  @Option(
      names = "--screenshot",
      paramLabel = "OUT.png",
      description = "Saves the last frame of a scripted run.")
  @Nullable Path screenshot;

  @Option(names = "--debug", description = "Shows the stack trace of an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Prints this help.")
  boolean help;

  private final CommandLine line;
  private final boolean hasDisplay;

  Play(PrintWriter out, PrintWriter err, boolean hasDisplay) {
    this.hasDisplay = hasDisplay;
    line = new CommandLine(this).setOut(out).setErr(err).setExpandAtFiles(false);
    line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
  }

  /** Runs the command and ends the JVM with its status. */
  public static void main(String[] arguments) {
    CommandLine console = new CommandLine(CommandLine.Model.CommandSpec.create());
    System.exit(new Play(console.getOut(), console.getErr(), Output.hasDisplay()).run(arguments));
  }

  int run(String... arguments) {
    return line.execute(arguments);
  }

  @Override
  public Integer call() throws IOException {
    if (list) {
      names().forEach(line.getOut()::println);
    } else if (frames != null && frames < 1) {
      throw new ParameterException(line, "--frames is " + frames + ", but must be at least 1.");
    } else if (hasDisplay && frames == null && screenshot == null) {
      sample().game().allowAssetOverrides().run();
    } else {
      demonstrate(sample(), Objects.requireNonNullElse(frames, DEMO_FRAMES));
    }
    return CommandLine.ExitCode.OK;
  }

  private static List<String> names() {
    return Sample.all().stream().map(Sample::name).toList();
  }

  private Sample sample() {
    return Sample.all().stream()
        .filter(sample -> sample.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(line, Names.describeUnknown("sample", name, null, names())));
  }

  private void demonstrate(Sample sample, int count) throws IOException {
    try (TestGame game =
        TestGame.of(
            sample.game().allowAssetOverrides(), hasDisplay ? Output.WINDOW : Output.OFFSCREEN)) {
      for (int frame = 0; frame < count && game.engine().isRunning(); frame++) {
        sample.demo().beforeFrame(game, frame);
        game.step();
      }
      if (screenshot != null || !hasDisplay) {
        Image picture = enlargedScreenshot(game);
        Path file =
            screenshot != null ? screenshot : Files.createTempFile("inlay-" + name + "-", ".png");
        save(picture, file);
        String why =
            hasDisplay ? "" : "There is no display, so a script played " + name + " offscreen. ";
        line.getOut().println(why + "Frame " + count + " is in " + file.toAbsolutePath());
      }
    }
  }

  /**
   * Offscreen frames have the game's own small size, which is fast; only this one is as large as a
   * window.
   */
  private Image enlargedScreenshot(TestGame game) {
    Screen screen = game.engine().screen();
    int width = (int) screen.resolution().x();
    int height = (int) screen.resolution().y();
    int scale = Math.max(1, Math.min(PICTURE_WIDTH / width, PICTURE_HEIGHT / height));
    if (!hasDisplay) {
      screen.setWindowSize(scale * width, scale * height);
    }
    return game.screenshot();
  }

  private static void save(Image picture, Path file) throws IOException {
    try {
      picture.writePng(file);
    } catch (IOException failure) {
      String reason =
          failure instanceof FileSystemException refusal
              ? refusal.getReason()
              : failure.getMessage();
      throw new IOException(
          "%s cannot be written: %s."
              .formatted(file, Objects.requireNonNullElse(reason, "its folder is not writable")),
          failure);
    }
  }

  private int report(Exception failure) {
    line.getErr()
        .println(
            "inlay: "
                + Objects.requireNonNullElse(
                    failure.getMessage(), "the game failed. Try --debug."));
    if (debug) {
      failure.printStackTrace(line.getErr());
    }
    return CommandLine.ExitCode.SOFTWARE;
  }
}
