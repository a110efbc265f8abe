package dev.inlay.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;

/**
 * A place where assets are kept. Several roots lie over each other as one tree, in which the first
 * that has a file wins. No reference in a file can lead out of that tree. A root holds nothing
 * open.
 */
public abstract class AssetRoot {
  AssetRoot() {}

  /** The files in a folder and below it. */
  public static AssetRoot folder(Path folder) {
    return new FolderRoot(folder, true);
  }

  /** The entries of a zip or jar file. */
  public static AssetRoot zip(Path file) {
    return new ZipRoot(file);
  }

  /** The class path, where a path means the same in an IDE, under Maven and inside a jar. */
  public static AssetRoot classPath() {
    return classPath("");
  }

  /** One folder of the current thread's class path, such as {@code "assets"}. */
  public static AssetRoot classPath(String folder) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return classPath(loader == null ? AssetRoot.class.getClassLoader() : loader, folder);
  }

  /** One folder among the resources of a class loader, such as a plugin's own. */
  public static AssetRoot classPath(ClassLoader loader, String folder) {
    return new ClassPathRoot(loader, folder);
  }

  /** Files held in memory, by path. The arrays are not copied. */
  public static AssetRoot memory(Map<String, byte[]> files) {
    return new MemoryRoot(files);
  }

  /**
   * Every file on the machine, with relative paths starting at the working directory. This is for
   * tools and tests; a game should name its folders.
   */
  public static AssetRoot fileSystem() {
    return new FolderRoot(Path.of(""), false);
  }

  /** A file that a root has. The size is -1 where it is not known before reading. */
  interface Entry {
    long size() throws IOException;

    InputStream open() throws IOException;
  }

  /** The file at exactly this normalized path. */
  abstract Optional<Entry> find(String path) throws IOException;

  /**
   * The names in a folder, which is empty or ends with a slash. A subfolder's ends with one too.
   */
  abstract List<String> list(String folder) throws IOException;

  /** Where the path would be, for a message. */
  abstract String describe(String path);

  /** The file on disk that changes when this path does. */
  Optional<Path> onDisk(String path) {
    return Optional.empty();
  }

  /** Whether paths are held inside this root. */
  boolean isConfined() {
    return true;
  }

  /** The folder that is this root, if it is one. */
  Optional<Path> directory() {
    return Optional.empty();
  }

  /** The folders on disk that this root reads, which a symbolic link may lead into. */
  List<Path> folders() {
    return directory().stream().toList();
  }

  /** What {@link #list} gives for a root that knows only the whole paths of its files. */
  static List<String> childrenOf(String folder, NavigableSet<String> paths) {
    List<String> names = new ArrayList<>();
    for (String path = paths.higher(folder); path != null && path.startsWith(folder); ) {
      int slash = path.indexOf('/', folder.length());
      names.add(path.substring(folder.length(), slash < 0 ? path.length() : slash + 1));
      // '0' is the character after '/', so this skips the rest of a subfolder.
      path = slash < 0 ? paths.higher(path) : paths.ceiling(path.substring(0, slash) + '0');
    }
    return names;
  }
}
