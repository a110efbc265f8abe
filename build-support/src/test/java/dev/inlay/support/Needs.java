package dev.inlay.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** What a test needs from the machine. Where it is absent the test is skipped, or fails in CI. */
public final class Needs {
  private Needs() {}

  /** The checkout's top folder. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("inlay.root", "..")).toAbsolutePath().normalize();
  }

  /** Programs that must be on the PATH. */
  public static void programs(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    for (String name : names) {
      that(Arrays.stream(folders).anyMatch(f -> Files.isExecutable(Path.of(f, name))), name);
    }
  }

  /** Makes a symbolic link, which Windows allows only to administrators and in developer mode. */
  public static Path link(Path link, Path target) throws IOException {
    try {
      return Files.createSymbolicLink(link, target);
    } catch (FileSystemException refused) {
      that(!OS.WINDOWS.isCurrentOs(), "the right to make symbolic links");
      throw refused;
    }
  }

  /** Any other precondition; {@code what} completes "This test needs". */
  public static void that(boolean present, String what) {
    String reason = "This test needs " + what;
    if (!present && "true".equals(System.getenv("CI"))) {
      Assertions.fail(reason);
    }
    Assumptions.assumeTrue(present, reason);
  }
}
