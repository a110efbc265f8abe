package dev.inlay.cli;

import org.jspecify.annotations.Nullable;

/** A command cannot do what was asked. The message is shown as it is, and the exit status is 1. */
final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    this(message, null);
  }

  CommandException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
