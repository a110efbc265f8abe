package dev.inlay.tilemap;

import dev.inlay.check.Names;
import org.jspecify.annotations.Nullable;

/** An object of a level could not become an entity. The message names its file, layer and cause. */
public final class SpawnException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SpawnException(String message, @Nullable Throwable cause) {
    super(Names.escape(message), cause);
  }
}
