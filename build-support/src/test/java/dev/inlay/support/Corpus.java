package dev.inlay.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The two collections of editors' files that importers are tested with. They share one layout. */
public enum Corpus {
  /** The project's own files, which every clone has. */
  OWN,

  /** Other people's files, which may not be copied into the project and lie beside the checkout. */
  EXTERNAL;

  /**
   * The folder of one format. Without {@code ../shared}, a test of the external corpus is skipped,
   * also in CI. With that folder, a missing corpus fails the test.
   */
  public Path folder(String format) {
    Path root = Needs.projectRoot().resolve("build-support");
    if (this == EXTERNAL) {
      root = Needs.projectRoot().resolveSibling("shared");
      Assumptions.assumeTrue(
          Files.exists(root),
          "This test reads other people's files from " + root + ", which does not exist");
    }
    Path folder = root.resolve("corpus").resolve(format);
    assertThat(folder).as("the %s corpus", format).isDirectory();
    return folder;
  }
}
