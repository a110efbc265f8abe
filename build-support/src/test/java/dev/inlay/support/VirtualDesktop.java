package dev.inlay.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.condition.OS;

/** An X server of a test's own, with the programs that run on it. Closing it ends them all. */
public final class VirtualDesktop implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 90;

  private final Deque<Process> processes = new ArrayDeque<>();
  private String display = "";

  private VirtualDesktop() {}

  /** Starts Xvfb on a free display, or skips the test where it or xdotool is missing. */
  public static VirtualDesktop start() throws IOException, InterruptedException {
    Needs.that(OS.LINUX.isCurrentOs(), "Linux, where a game opens its window on X11");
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
                  "1280x800x24"),
              Map.of());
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
    return launch(Map.of(), main, arguments);
  }

  /** As the other {@code launch}, with these variables in its environment. */
  public Program launch(Map<String, String> variables, Class<?> main, String... arguments)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dinlay.gl.debug=true"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(command, variables);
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
    Program tool = run(command, Map.of());
    assertThat(tool.awaitExit())
        .as("the status of %s, which said %s", command, tool.unread)
        .isZero();
  }

  private Program run(List<String> command, Map<String, String> variables) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", display);
    builder.environment().putAll(variables);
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
    private final List<String> transcript = new ArrayList<>();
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
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (System.nanoTime() < deadline && (reader.isAlive() || !unread.isEmpty())) {
        String line = unread.poll(100, TimeUnit.MILLISECONDS);
        if (line != null) {
          transcript.add(line);
          if (wanted.test(line)) {
            return line;
          }
        }
      }
      throw new AssertionError(
          "The awaited line did not come. The program printed:\n" + String.join("\n", transcript));
    }

    /** Reads on to the next line that starts so. */
    public String await(String start) throws InterruptedException {
      return awaitLine(line -> line.startsWith(start));
    }

    /** The lines that were read since this was last asked. */
    public List<String> takeTranscript() {
      List<String> taken = List.copyOf(transcript);
      transcript.clear();
      return taken;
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
