package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Observation;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The running JVM of one side, as the referee sees it. */
final class SideProcess implements AutoCloseable {
  private static final int LONGEST_LIFE_MINUTES = 4;

  private final Process process;
  private final DataInputStream answers;
  private final Path log;

  private SideProcess(Entrant entrant, boolean rasterising, List<String> arguments)
      throws IOException {
    log = entrant.file("log");
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .redirectError(log.toFile());
    builder.command().addAll(arguments);
    builder.environment().remove("GALLIUM_NOOP");
    if (!rasterising) {
      builder.environment().put("GALLIUM_NOOP", "1");
    }
    process = builder.start();
    // A side that hangs must end the run with an error.
    CompletableFuture.delayedExecutor(LONGEST_LIFE_MINUTES, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
    answers = new DataInputStream(process.getInputStream());
  }

  /** Starts a {@link Side}. */
  static SideProcess start(Entrant entrant, boolean rasterising) throws IOException {
    List<String> arguments = new ArrayList<>();
    if (entrant.contest().isGame()) {
      // The first use of each new page of heap would otherwise be charged to the game thread. In a
      // virtual machine that makes frames several times slower, until the heap stops growing.
      arguments.add("-XX:+AlwaysPreTouch");
    }
    Collections.addAll(
        arguments,
        "@" + entrant.arguments(),
        Side.class.getName(),
        entrant.contest().name(),
        String.valueOf(entrant.ours()));
    return new SideProcess(entrant, rasterising, arguments);
  }

  /** Starts the side's runnable jar, which is ready when it has shown its first frame. */
  static SideProcess startJar(Entrant entrant) throws IOException {
    return new SideProcess(entrant, true, List.of("-jar", entrant.file("jar").toString()));
  }

  void awaitReady() throws IOException {
    if (answers.read() != Side.READY) {
      throw failure(new IOException("It did not report that it is ready."));
    }
  }

  Cost round() throws IOException {
    try {
      order(Side.ROUND);
      return new Cost(answers.readDouble(), answers.readDouble());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Has the side begin to work out its outcome, so that both sides can do so at once. */
  void requestOutcome() throws IOException {
    order(Side.OUTCOME);
  }

  List<Observation> awaitOutcome() throws IOException {
    try {
      return Observation.readAll(answers);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void order(int order) throws IOException {
    process.getOutputStream().write(order);
    process.getOutputStream().flush();
  }

  private IOException failure(IOException cause) throws IOException {
    return new IOException(
        "A side ended early. " + log + " says:\n" + Files.readString(log), cause);
  }
}
