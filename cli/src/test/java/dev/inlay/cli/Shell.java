package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs real programs in a folder, with no display and with the JDK that runs the tests. */
record Shell(Path folder, Map<String, String> variables) {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  static Shell in(Path folder) {
    Needs.programs("sh");
    return new Shell(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
  }

  /** A JDK of version 25 or later, where Linux packages put them. */
  static Path newestJavaHome() throws IOException {
    File[] installed =
        new File("/usr/lib/jvm")
            .listFiles(home -> home.getName().matches("\\D*(2[5-9]|[3-9]\\d)\\D.*"));
    boolean running = Runtime.version().feature() >= 25;
    Needs.that(
        running || (installed != null && installed.length > 0), "Java 25 under /usr/lib/jvm");
    return running ? Path.of(System.getProperty("java.home")) : installed[0].toPath();
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value.toString());
    return new Shell(folder, more);
  }

  Result run(Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("inlay", ".out");
    Path err = Files.createTempFile("inlay", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "DISPLAY",
                "WAYLAND_DISPLAY",
                "JAVA_OPTS",
                "JAVA_TOOL_OPTIONS",
                "MAVEN_PROJECTBASEDIR"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(command[0].equals("mvn") ? 10 : 1, TimeUnit.MINUTES))
          .as("%s ends", builder.command())
          .isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
