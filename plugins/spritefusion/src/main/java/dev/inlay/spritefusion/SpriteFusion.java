package dev.inlay.spritefusion;

import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;

/**
 * Names Sprite Fusion's files as assets.
 *
 * <pre>{@code
 * Resource<Level> level = load(SpriteFusion.map("cave/map.json"));
 * }</pre>
 */
public final class SpriteFusion {
  private SpriteFusion() {}

  /** A JSON export with {@code spritesheet.png} beside it, or a saved project. */
  public static Asset<Level> map(String path) {
    return Asset.of(Level.class, path);
  }

  /** An export or saved project, read with options. */
  public static Asset<Level> map(String path, SpriteFusionOptions options) {
    return options.applyTo(map(path));
  }
}
