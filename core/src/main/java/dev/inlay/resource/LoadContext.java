package dev.inlay.resource;

import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportContext;
import java.util.function.Function;

/**
 * How a {@link Loadable} reads the game's assets. Its methods block, and are for that worker
 * thread.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface LoadContext {
  /** Reads an asset. */
  <T> T read(Asset<T> asset);

  /** Reads a file with your own code, which can also reach the files that it refers to. */
  <T> T read(String path, Function<ImportContext, T> reader);
}
