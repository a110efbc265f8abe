package dev.inlay.plugin;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Assets in a zip file, which is open only while it is read. */
final class ZipRoot extends AssetRoot {
  private final Path file;

  ZipRoot(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  @Override
  Optional<Entry> find(String path) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (ZipFile zip = openZip()) {
      return Optional.ofNullable(zip.getEntry(path))
          .filter(entry -> !entry.isDirectory())
          .map(entry -> new Zipped(path, entry.getSize()));
    }
  }

  @Override
  List<String> list(String folder) throws IOException {
    return childrenOf(folder, paths(path -> path.startsWith(folder)));
  }

  List<String> paths(Predicate<String> wanted) throws IOException {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (ZipFile zip = openZip()) {
      return zip.stream().map(ZipEntry::getName).filter(wanted).toList();
    }
  }

  private ZipFile openZip() throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException perhapsLegacyNames) {
      // Windows writes names in its own code page, which Java refuses as UTF-8.
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  @Override
  String describe(String path) {
    return file + (Files.exists(file) ? "!/" + path : " (which does not exist)");
  }

  @Override
  Optional<Path> onDisk(String path) {
    return Optional.of(file);
  }

  @Override
  public String toString() {
    return file.toString();
  }

  private final class Zipped implements Entry {
    private final String path;
    private final long size;

    Zipped(String path, long size) {
      this.path = path;
      this.size = size;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public InputStream open() throws IOException {
      ZipFile zip = openZip();
      ZipEntry entry = zip.getEntry(path);
      if (entry == null) {
        zip.close();
        throw new NoSuchFileException(path);
      }
      return new FilterInputStream(zip.getInputStream(entry)) {
        @Override
        public void close() throws IOException {
          zip.close();
        }
      };
    }
  }
}
