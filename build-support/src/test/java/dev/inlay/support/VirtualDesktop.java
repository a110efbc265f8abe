package dev.inlay.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** An X server of a test's own, with the programs that run on it. Closing it ends them all. */
public final class VirtualDesktop implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 90;

  private final Deque<Process> processes = new ArrayDeque<>();
  private String display = "";

  private VirtualDesktop() {}

  /** Starts Xvfb on a free display, or skips the test where it or xdotool is missing. */
  public static VirtualDesktop start() throws IOException, InterruptedException {
    Needs.programs("Xvfb", "xdotool");
    VirtualDesktop desktop = new VirtualDesktop();
    try {
      Program server =
          desktop.run(
              List.of(
                  "Xvfb",
                  "-displayfd",
                  "1",
                  "-noreset",
                  "-nolisten",
                  "tcp",
                  "-screen",
                  "0",
                  "1280x800x24"));
      desktop.display = ":" + server.awaitLine(line -> line.matches("\\d+"));
    } finally {
      if (desktop.display.isEmpty()) {
        desktop.close();
      }
    }
    return desktop;
  }

  /** Runs a class of the test's class path in a JVM of its own. */
  public Program launch(Class<?> main, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(command);
  }

  /** Waits for the window with this title, and gives it the keyboard. */
  public void focus(String title) throws IOException, InterruptedException {
    xdotool(
        "search", "--sync", "--onlyvisible", "--name", "^" + title + "$", "windowfocus", "--sync");
  }

  /** Runs xdotool, which must succeed. */
  public void xdotool(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    command.addAll(List.of(arguments));
    Program tool = run(command);
    assertThat(tool.awaitExit())
        .as("the status of %s, which said %s", command, tool.unread)
        .isZero();
  }

  private Program run(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", display);
    Process process = builder.start();
    processes.push(process);
    return new Program(process);
  }

  @Override
  public void close() {
    for (Process process : processes) {
      // Unlike Process.destroy, this leaves the output open for its reader.
      process.toHandle().destroy();
      process
          .onExit()
          .completeOnTimeout(process, 10, TimeUnit.SECONDS)
          .join()
          .toHandle()
          .destroyForcibly();
    }
  }

  /** A running program and what it prints. */
  public static final class Program {
    private final Process process;
    private final BlockingQueue<String> unread = new LinkedBlockingQueue<>();
    private final Thread reader;

    private Program(Process process) {
      this.process = process;
      reader =
          new Thread(
              () -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(unread::add));
      reader.setDaemon(true);
      reader.start();
    }

    /** Reads on to the next line that passes a test, and fails if none comes. */
    public String awaitLine(Predicate<String> wanted) throws InterruptedException {
      List<String> passed = new ArrayList<>();
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (System.nanoTime() < deadline && (reader.isAlive() || !unread.isEmpty())) {
        String line = unread.poll(100, TimeUnit.MILLISECONDS);
        if (line != null && wanted.test(line)) {
          return line;
        } else if (line != null) {
          passed.add(line);
        }
      }
      throw new AssertionError(
          "The awaited line did not come. The program printed:\n" + String.join("\n", passed));
    }

    /** Waits for the program's end, and gives its status. */
    public int awaitExit() throws InterruptedException {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
          .as("the program ends")
          .isTrue();
      return process.exitValue();
    }
  }
}
