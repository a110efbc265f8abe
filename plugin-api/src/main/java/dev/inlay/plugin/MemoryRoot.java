package dev.inlay.plugin;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Assets held as arrays. */
final class MemoryRoot extends AssetRoot {
  private final NavigableMap<String, byte[]> files = new TreeMap<>();

  MemoryRoot(Map<String, byte[]> files) {
    files.forEach((path, data) -> this.files.put(AssetPaths.normalize(path), data));
  }

  @Override
  Optional<Entry> find(String path) {
    return Optional.ofNullable(files.get(path))
        .map(
            data ->
                new Entry() {
                  @Override
                  public long size() {
                    return data.length;
                  }

                  @Override
                  public InputStream open() {
                    return new ByteArrayInputStream(data);
                  }
                });
  }

  @Override
  List<String> list(String folder) {
    return childrenOf(folder, files.navigableKeySet());
  }

  @Override
  String describe(String path) {
    return path + " in memory";
  }

  @Override
  public String toString() {
    return "memory";
  }
}
