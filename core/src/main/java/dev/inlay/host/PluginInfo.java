package dev.inlay.host;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One plugin that the engine found, and what became of it.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface PluginInfo {
  /** What became of a plugin. */
  enum State {
    /** It is in use. */
    STARTED,
    /** It was not loaded, and none of its code has run. */
    REFUSED,
    /** Its code failed: in starting, in making an extension or in stopping. */
    FAILED
  }

  /** The {@code Plugin-Id}, or the file's name where there is none to read. */
  String id();

  /** The {@code Plugin-Version}, or empty text where there is none to read. */
  String version();

  /** The {@code Plugin-Description}, or empty text. */
  String description();

  /** Its file in the plugins folder; empty for a plugin on the class path. */
  Optional<Path> jar();

  /** What became of it. */
  State state();

  /** Why it was refused or how it failed, on one line; empty if it started. */
  Optional<String> reason();

  /** Whether it is in use. */
  default boolean isStarted() {
    return state() == State.STARTED;
  }
}
