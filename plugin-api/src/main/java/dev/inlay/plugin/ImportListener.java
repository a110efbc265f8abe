package dev.inlay.plugin;

import java.nio.file.Path;

/**
 * Hears what happens during one import, whether or not it succeeds. It is called on the thread that
 * uses the {@link ImportContext}, which may be one of the importer's own.
 */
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
