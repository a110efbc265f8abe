package dev.inlay.graphics;

import org.jspecify.annotations.Nullable;

/** This machine cannot give a window or OpenGL 3.3. The message says why, and what to do. */
public final class DisplayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message is fit to show to a player. */
  public DisplayException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
