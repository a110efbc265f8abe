package dev.inlay.tiled;

import dev.inlay.level.Level;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.Asset;

/**
 * Names Tiled's files as assets.
 *
 * <pre>{@code
 * Resource<Level> level = load(Tiled.map("meadow.tmx"));
 * }</pre>
 */
public final class Tiled {
  private Tiled() {}

  /**
   * A map ({@code .tmx}, {@code .tmj}, {@code .json}, {@code .xml}) or a {@code .world} of maps.
   */
  public static Asset<Level> map(String path) {
    return Asset.of(Level.class, path);
  }

  /** A map or world, read with options. */
  public static Asset<Level> map(String path, TiledOptions options) {
    return options.applyTo(map(path));
  }

  /**
   * A tileset by itself ({@code .tsx}, {@code .tsj}, {@code .json}, {@code .xml}), for levels that
   * are built in code.
   */
  public static Asset<Tileset> tileset(String path) {
    return Asset.of(Tileset.class, path);
  }

  /** A tileset, read with options. */
  public static Asset<Tileset> tileset(String path, TiledOptions options) {
    return options.applyTo(tileset(path));
  }
}
