package dev.inlay.host;

import java.nio.file.Path;
import java.util.List;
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
    /**
     * It was not loaded, and none of its code has run; or it was stopped again before it was
     * installed, because a plugin that it needs failed.
     */
    REFUSED,
    /** Its code failed: in starting, in making or installing an extension, or in stopping. */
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

  /** The exception that made it {@link State#FAILED}, with its stack trace; otherwise empty. */
  default Optional<Throwable> failure() {
    return Optional.empty();
  }

  /**
   * What went wrong without stopping the plugin, such as a file that another mod replaces too. Each
   * warning is one line, and was logged when it arose.
   */
  default List<String> warnings() {
    return List.of();
  }

  /** Whether it is in use. */
  default boolean isStarted() {
    return state() == State.STARTED;
  }
}
