package dev.inlay.tiled;

import dev.inlay.check.Arguments;
import dev.inlay.plugin.Asset;
import dev.inlay.tiled.internal.OptionKeys;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * How Tiled's files are read. It is immutable. Each method names the key that does the same through
 * {@link Asset#with}, for a game that gets this plugin as a dropped-in jar.
 *
 * <p>A path given here is relative to the folder of the asset, or with a leading slash to the top
 * of the asset roots.
 */
public final class TiledOptions {
  /** Conventions on, the nearest project, and every path as it is written. */
  public static final TiledOptions DEFAULT = new TiledOptions(Map.of());

  private final Map<String, String> values;

  private TiledOptions(Map<String, String> values) {
    this.values = values;
  }

  /**
   * Whether the properties {@code solid}, {@code camera}, {@code zoom}, {@code zindex}, {@code
   * collisiontype} and {@code animationstrategy} take effect. Key {@code conventions}.
   */
  public TiledOptions withConventions(boolean on) {
    return with(OptionKeys.CONVENTIONS, String.valueOf(on));
  }

  /**
   * Makes the layers of this name solid, or all that are in a group of this name, even if hidden.
   */
  public TiledOptions withSolidLayer(String name) {
    return withSolidLayer(name, true);
  }

  /**
   * Decides whether the layers of this name are solid, whatever the map says. Key {@code
   * solid.NAME}.
   */
  public TiledOptions withSolidLayer(String name, boolean solid) {
    return with(OptionKeys.SOLID + name, String.valueOf(solid));
  }

  /**
   * Takes classes and enums from this {@code .tiled-project}, rather than the nearest. Key {@code
   * project}.
   */
  public TiledOptions withProject(String path) {
    return with(OptionKeys.PROJECT, path);
  }

  /** Looks for no project. Key {@code project}, with an empty value. */
  public TiledOptions withoutProject() {
    return withProject("");
  }

  /**
   * Says where a folder or file has gone. In a reference that holds {@code from} as whole names,
   * {@code to} replaces it and all before it. The longest match wins. Key {@code path.FROM}.
   */
  public TiledOptions withMovedPath(String from, String to) {
    if (from.isBlank()) {
      throw Arguments.refused("The path that was moved is blank.");
    }
    return with(OptionKeys.PATH + from, to);
  }

  /**
   * Replaces each reference in which a regular expression is found, unless {@link #withMovedPath}
   * covers it. The whole new path is {@code to}, in which {@code $0} stands for the match and
   * {@code $1} for its first group. Key {@code pattern.REGEX}.
   */
  public TiledOptions withMovedPaths(String regex, String to) {
    return with(OptionKeys.PATTERN + Pattern.compile(regex).pattern(), to);
  }

  private TiledOptions with(String key, String value) {
    Map<String, String> more = new TreeMap<>(values);
    more.put(key, value);
    return new TiledOptions(more);
  }

  <T> Asset<T> applyTo(Asset<T> asset) {
    Asset<T> result = asset;
    for (Map.Entry<String, String> option : values.entrySet()) {
      result = result.with(option.getKey(), option.getValue());
    }
    return result;
  }
}
