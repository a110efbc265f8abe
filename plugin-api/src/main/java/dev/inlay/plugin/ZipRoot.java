package dev.inlay.plugin;

import dev.inlay.plugin.internal.Selectable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Assets in a zip file, which is open only while it is read. Its list of entries is kept until the
 * file changes.
 */
final class ZipRoot extends AssetRoot implements Selectable {
  /** What tells one version of the file from another. */
  private record Version(long size, FileTime modified, @Nullable Object identity) {}

  private final Path file;
  private @Nullable Version indexed;
  private Map<String, ZipIndex.Member> members = Map.of();

  /** Made by the first listing, which most loads never need. */
  private @Nullable NavigableSet<String> sortedPaths;

  ZipRoot(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  @Override
  Optional<Entry> find(String path) throws IOException {
    return Optional.ofNullable(path.endsWith("/") ? null : members().get(path))
        .map(member -> new Zipped(path, member.size()));
  }

  @Override
  synchronized List<String> list(String folder) throws IOException {
    Set<String> paths = paths();
    if (sortedPaths == null) {
      sortedPaths = new TreeSet<>(paths);
    }
    return childrenOf(folder, sortedPaths);
  }

  Set<String> paths() throws IOException {
    return members().keySet();
  }

  /** The entries of the file as it is now; none if there is no such file. */
  private Map<String, ZipIndex.Member> members() throws IOException {
    BasicFileAttributes now;
    try {
      now = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException absent) {
      return membersOf(null);
    }
    return membersOf(
        now.isRegularFile()
            ? new Version(now.size(), now.lastModifiedTime(), now.fileKey())
            : null);
  }

  private synchronized Map<String, ZipIndex.Member> membersOf(@Nullable Version version)
      throws IOException {
    if (version == null) {
      members = Map.of();
      sortedPaths = null;
    } else if (!version.equals(indexed)) {
      try (RandomAccessFile zip = new RandomAccessFile(file.toFile(), "r")) {
        members = ZipIndex.read(zip);
      }
      sortedPaths = null;
    }
    indexed = version;
    return members;
  }

  @Override
  public AssetRoot select(String folder, Collection<String> paths) {
    return new SelectedRoot(this, folder, paths);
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
      ZipIndex.Member member = members().get(path);
      if (member == null) {
        throw new NoSuchFileException(path);
      }
      return ZipMemberStream.unpack(file, member);
    }
  }
}
