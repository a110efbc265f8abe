package dev.inlay.benchmarks;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A running {@link Side}, as the referee sees it. */
final class SideProcess implements AutoCloseable {
  private static final int LONGEST_LIFE_MINUTES = 4;

  private final Process process;
  private final DataInputStream answers;
  private final Path log;

  /** Starts the JVM, with its default settings, and waits until it is ready. */
  SideProcess(Contest contest, boolean ours, boolean rasterising, Path folder) throws IOException {
    log = folder.resolve(contest + (ours ? "-ours.log" : "-peer.log"));
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath(!ours && contest.needsLibGdx()),
                Side.class.getName(),
                contest.name(),
                String.valueOf(ours))
            .directory(folder.toFile())
            .redirectError(log.toFile());
    if (!rasterising) {
      builder.environment().put("GALLIUM_NOOP", "1");
    }
    process = builder.start();
    // A side that hangs must end the run with an error.
    CompletableFuture.delayedExecutor(LONGEST_LIFE_MINUTES, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
    answers = new DataInputStream(process.getInputStream());
    number();
  }

  double round() throws IOException {
    order(Side.ROUND);
    return number();
  }

  float[] outcome() throws IOException {
    order(Side.OUTCOME);
    float[] values = new float[answers.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = answers.readFloat();
    }
    return values;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void order(int order) throws IOException {
    process.getOutputStream().write(order);
    process.getOutputStream().flush();
  }

  private double number() throws IOException {
    try {
      return answers.readDouble();
    } catch (EOFException e) {
      throw new IOException("A side ended early. " + log + " says:\n" + Files.readString(log), e);
    }
  }

  private static String classPath(boolean libGdx) {
    String own = System.getProperty("java.class.path");
    if (!libGdx) {
      return own;
    }
    return Arrays.stream(own.split(File.pathSeparator))
        .filter(entry -> !new File(entry).getName().startsWith("lwjgl"))
        .collect(
            Collectors.joining(
                File.pathSeparator,
                "",
                File.pathSeparator + System.getProperty("libgdx.classpath")));
  }
}
