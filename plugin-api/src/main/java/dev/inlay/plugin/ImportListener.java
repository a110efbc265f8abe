package dev.inlay.plugin;

import java.nio.file.Path;

/** Hears what happens during one import, on the importing thread, whether or not it succeeds. */
@FunctionalInterface
public interface ImportListener {
  /** Something doubtful was found. Each distinct warning comes once. */
  void warn(ImportWarning warning);

  /**
   * The result depends on this file or folder, which is about to be read or was looked for in vain.
   * Live reload watches these.
   */
  default void dependsOn(Path file) {}
}
