package dev.inlay.plugin;

import dev.inlay.check.Arguments;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Names a file and the type to read it as. It is immutable and reads nothing itself. Equal assets
 * are loaded once and shared.
 *
 * @param <T> what the file becomes
 */
public final class Asset<T> {
  private final Class<T> type;
  private final String path;
  private final Map<String, String> options;

  private Asset(Class<T> type, String path, Map<String, String> options) {
    this.type = type;
    this.path = path;
    this.options = options;
  }

  /** The file at this path below the asset roots. Either kind of slash separates folders. */
  public static <T> Asset<T> of(Class<T> type, String path) {
    Objects.requireNonNull(type, "type");
    if (path.isBlank()) {
      throw Arguments.refused("An asset's path is blank. Name a file, such as \"hero.png\".");
    }
    return new Asset<>(type, AssetPaths.normalize(path), Map.of());
  }

  /** This asset with an option for its importer, whose documentation lists the keys. */
  public Asset<T> with(String key, String value) {
    Map<String, String> more = new TreeMap<>(options);
    more.put(key, Objects.requireNonNull(value, "value"));
    return new Asset<>(type, path, Collections.unmodifiableMap(more));
  }

  /** The type that the file is read as. */
  public Class<T> type() {
    return type;
  }

  /** The path, with forward slashes and no needless {@code .} or {@code ..}. */
  public String path() {
    return path;
  }

  /** The options, sorted by key. */
  public Map<String, String> options() {
    return options;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Asset<?> asset
        && type == asset.type
        && path.equals(asset.path)
        && options.equals(asset.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type.getName(), path, options);
  }

  @Override
  public String toString() {
    return path;
  }
}
