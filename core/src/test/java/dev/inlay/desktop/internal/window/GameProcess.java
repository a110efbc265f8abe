package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A {@link ReportingGame} in its own JVM, since native code reads the display from the environment.
 */
final class GameProcess implements AutoCloseable {
  private static final String END = "(the process has ended)";

  final List<String> transcript = new ArrayList<>();
  private final Process process;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  GameProcess(ProcessBuilder command) throws IOException {
    process = command.redirectErrorStream(true).start();
    Thread reader =
        new Thread(
            () -> {
              process.inputReader().lines().forEach(lines::add);
              lines.add(END);
            });
    reader.setDaemon(true);
    reader.start();
  }

  static ProcessBuilder command(String argument) {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            "-Dinlay.gl.debug=true",
            "-cp",
            System.getProperty("java.class.path"),
            ReportingGame.class.getName(),
            argument);
    command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    // OpenAL's driver that keeps time and plays nothing.
    command.environment().put("ALSOFT_DRIVERS", "null");
    return command;
  }

  /** Reads on to the next line that starts so, and returns it. */
  String await(String start) throws InterruptedException {
    while (true) {
      String line = lines.poll(60, TimeUnit.SECONDS);
      if (line == null || line.equals(END)) {
        return fail("The game never said \"%s\". It said: %s", start, transcript);
      }
      transcript.add(line);
      if (line.startsWith(start)) {
        return line;
      }
    }
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor(60, TimeUnit.SECONDS)
        ? process.exitValue()
        : fail("The game did not end.");
  }

  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }
}
