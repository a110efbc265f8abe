package dev.inlay.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** A fixed list of files from one folder of another root. */
final class SelectedRoot extends AssetRoot {
  private final AssetRoot base;
  private final String prefix;
  private final NavigableSet<String> paths;

  SelectedRoot(AssetRoot base, String prefix, Collection<String> paths) {
    this.base = base;
    this.prefix = prefix;
    this.paths = new TreeSet<>(paths);
  }

  @Override
  Optional<Entry> find(String path) throws IOException {
    return paths.contains(path) ? base.find(prefix + path) : Optional.empty();
  }

  @Override
  List<String> list(String folder) {
    return childrenOf(folder, paths);
  }

  @Override
  String describe(String path) {
    return base.describe(prefix + path);
  }

  @Override
  Optional<Path> onDisk(String path) {
    return paths.contains(path) ? base.onDisk(prefix + path) : Optional.empty();
  }

  @Override
  List<Path> folders() {
    return base.folders();
  }

  @Override
  public String toString() {
    return base.toString();
  }
}
