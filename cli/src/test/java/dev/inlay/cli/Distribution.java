package dev.inlay.cli;

import dev.inlay.host.internal.Versions;
import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The zip that {@code mvn package} made, unpacked. */
record Distribution(Path home) {
  static Path zip() {
    return Needs.projectRoot().resolve("cli/target/inlay-" + Versions.engine() + ".zip");
  }

  /** Unpacks it as a user would, so that the script must have kept its permission to run. */
  static Distribution unpackInto(Path folder) throws IOException, InterruptedException {
    Needs.programs("unzip");
    Path home = folder.resolve("Program Files/inlay home");
    Shell.in(Files.createDirectories(home)).run("unzip", "-q", zip()).succeeded();
    return new Distribution(home);
  }

  Path command() {
    return home.resolve("bin/inlay");
  }
}
