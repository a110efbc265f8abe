package dev.inlay.plugin;

import dev.inlay.plugin.internal.Selectable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Assets in a folder on disk. */
final class FolderRoot extends AssetRoot implements Selectable {
  private final Path base;
  private final boolean confined;

  FolderRoot(Path base, boolean confined) {
    this.base = base.toAbsolutePath().normalize();
    this.confined = confined;
  }

  /** A file that was found by a path from the folder {@code top}. */
  record DiskEntry(Path file, Path top) implements Entry {
    @Override
    public long size() throws IOException {
      return Files.size(file);
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file);
    }
  }

  @Override
  Optional<Entry> find(String path) {
    // Only regular files: reading a device or a pipe might never end.
    return onDisk(path).filter(Files::isRegularFile).map(file -> new DiskEntry(file, base));
  }

  @Override
  List<String> list(String folder) throws IOException {
    Optional<Path> directory = onDisk(folder).filter(Files::isDirectory).filter(Files::isReadable);
    if (directory.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory.get())) {
      return files.map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : "")).toList();
    }
  }

  @Override
  public AssetRoot select(String folder, Collection<String> paths) {
    return new SelectedRoot(this, folder, paths);
  }

  @Override
  String describe(String path) {
    return onDisk(path)
        .map(Path::toString)
        .orElse(base + " (where this system or locale allows no such name)");
  }

  @Override
  Optional<Path> onDisk(String path) {
    try {
      return Optional.of(base.resolve(path).normalize())
          .filter(file -> !confined || file.startsWith(base));
    } catch (InvalidPathException noSuchName) {
      return Optional.empty();
    }
  }

  @Override
  boolean isConfined() {
    return confined;
  }

  @Override
  Optional<Path> directory() {
    return Optional.of(base);
  }

  @Override
  public String toString() {
    return confined ? base.toString() : "the file system";
  }
}
