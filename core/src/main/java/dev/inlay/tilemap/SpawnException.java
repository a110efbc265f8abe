package dev.inlay.tilemap;

import org.jspecify.annotations.Nullable;

/** An object of a level could not become an entity. The message names its file, layer and cause. */
public final class SpawnException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SpawnException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
