package dev.inlay.plugin;

import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the file that a path means among the roots, and refuses paths that lead elsewhere. */
final class FileFinder {
  private static final int MOST_SPELLINGS = 64;

  private final List<AssetRoot> roots;
  private final ImportListener listener;

  /** A file, and whether its name is spelt otherwise than was asked. */
  record Found(String path, AssetRoot.Entry entry, boolean respelt) {}

  FileFinder(List<AssetRoot> roots, ImportListener listener) {
    this.roots = roots;
    this.listener = listener;
  }

  /** Looks for a normalized path; {@code refusal} is given words that follow the path's name. */
  Optional<Found> find(String asked, Function<String, ImportException> refusal) {
    if (AssetPaths.isAddress(asked)) {
      throw refusal.apply(
          "is a URL or a network path, and those are never opened. Put the file among the assets.");
    }
    String path = insideRoots(asked);
    if (leavesRoots(path) && roots.stream().allMatch(AssetRoot::isConfined)) {
      throw refusal.apply(outside());
    }
    try {
      Optional<AssetRoot.Entry> exact = entry(path, refusal);
      if (exact.isPresent()) {
        String stored = asStored(path, exact.get());
        return Optional.of(new Found(stored, exact.get(), !stored.equals(path)));
      }
      List<String> spellings = spellings(path);
      if (spellings.size() > 1) {
        throw refusal.apply(
            "could mean any of "
                + String.join(", ", spellings)
                + ". Match the letter case of one.");
      }
      return spellings.isEmpty()
          ? Optional.empty()
          : entry(spellings.get(0), refusal).map(entry -> new Found(spellings.get(0), entry, true));
    } catch (IOException failure) {
      throw refusal.apply(
          "cannot be looked for in " + rootNames() + ": " + Reasons.of(failure) + ".");
    }
  }

  /** Words for a path that {@link #find} did not find. */
  String missing(String asked) {
    String path = insideRoots(asked);
    List<AssetRoot> searched = placesAmong(rootsFor(path));
    if (searched.stream()
        .flatMap(root -> root.onDisk(path).stream())
        .anyMatch(Files::isDirectory)) {
      return "is a folder, not a file.";
    }
    return "was not found. Looked for: "
        + searched.stream().map(root -> root.describe(path)).collect(Collectors.joining(", "))
        + ".";
  }

  /** The names of the files in a folder, sorted. */
  List<String> files(String folder) throws IOException {
    rootsFor(folder).forEach(root -> root.onDisk(folder).ifPresent(listener::dependsOn));
    return names(folder).stream().filter(name -> !name.endsWith("/")).toList();
  }

  /**
   * As {@link #files}, but none where the folder cannot be listed, and with no dependency on it.
   */
  List<String> filesIfListable(String folder) {
    if (AssetPaths.isAddress(folder)) {
      return List.of();
    }
    try {
      return names(insideRoots(folder)).stream().filter(name -> !name.endsWith("/")).toList();
    } catch (IOException unlistable) {
      return List.of();
    }
  }

  private Optional<AssetRoot.Entry> entry(String path, Function<String, ImportException> refusal)
      throws IOException {
    for (AssetRoot root : rootsFor(path)) {
      root.onDisk(path).filter(file -> !Files.isDirectory(file)).ifPresent(listener::dependsOn);
      Optional<AssetRoot.Entry> entry = root.find(path);
      if (entry.isPresent()) {
        if (entry.get() instanceof FolderRoot.DiskEntry onDisk
            && !liesIn(onDisk.file(), onDisk.top())
            && !isReallyInside(onDisk.file())) {
          throw refusal.apply("is a link to a file that " + outside());
        }
        return entry;
      }
    }
    return Optional.empty();
  }

  /** Windows and macOS find a file by any letter case, which would hide the mistake there. */
  private String asStored(String path, AssetRoot.Entry entry) throws IOException {
    if (!(entry instanceof FolderRoot.DiskEntry onDisk)) {
      return path;
    }
    String real = onDisk.file().toRealPath().toString().replace('\\', '/');
    String names = path.replaceFirst("^([A-Za-z]:|(\\.\\./)+)", "");
    if (real.endsWith(names) || !AssetPaths.fold(real).endsWith(AssetPaths.fold(names))) {
      return path;
    }
    List<String> spellings = spellings(path);
    return spellings.size() == 1 ? spellings.get(0) : path;
  }

  private boolean isReallyInside(Path file) throws IOException {
    for (AssetRoot root : roots) {
      if (!root.isConfined()) {
        return true;
      }
      for (Path folder : root.folders()) {
        if (liesIn(file, folder)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the file is in the folder or below it, once every symbolic link has been followed. */
  private static boolean liesIn(Path file, Path folder) throws IOException {
    return Files.isDirectory(folder) && file.toRealPath().startsWith(folder.toRealPath());
  }

  /**
   * The files whose paths differ from this one only in letter case or in how accents are stored.
   */
  private List<String> spellings(String path) throws IOException {
    List<String> found = List.of("");
    String[] names = path.split("/", -1);
    for (int i = 0; i < names.length && !found.isEmpty(); i++) {
      String name = names[i] + (i < names.length - 1 ? "/" : "");
      boolean fixed =
          name.equals("/") || name.equals("../") || (i == 0 && AssetPaths.hasDrive(name));
      String wanted = AssetPaths.fold(name);
      List<String> longer = new ArrayList<>();
      for (String folder : found) {
        for (String candidate : fixed ? List.of(name) : names(folder)) {
          if (AssetPaths.fold(candidate).equals(wanted) && longer.size() < MOST_SPELLINGS) {
            longer.add(folder + candidate);
          }
        }
      }
      found = longer;
    }
    return found;
  }

  private SortedSet<String> names(String folder) throws IOException {
    SortedSet<String> names = new TreeSet<>();
    for (AssetRoot root : rootsFor(folder)) {
      Optional<Path> onDisk = root.onDisk(folder).filter(Files::isDirectory);
      if (onDisk.isEmpty() || isReallyInside(onDisk.get())) {
        names.addAll(root.list(folder));
      }
    }
    return names;
  }

  /**
   * Among confined roots, an absolute path is one into a root's folder or else starts at their top.
   */
  private String insideRoots(String path) {
    if (!AssetPaths.isAbsolute(path) || !roots.stream().allMatch(AssetRoot::isConfined)) {
      return path;
    }
    for (AssetRoot root : roots) {
      Optional<String> top =
          root.directory().map(folder -> AssetPaths.normalize(folder.toString()) + "/");
      if (top.isPresent() && path.startsWith(top.get())) {
        return path.substring(top.get().length());
      }
    }
    return path.startsWith("/") ? path.substring(1) : path;
  }

  private List<AssetRoot> rootsFor(String path) {
    return leavesRoots(path) ? roots.stream().filter(root -> !root.isConfined()).toList() : roots;
  }

  private static boolean leavesRoots(String path) {
    return path.equals("..") || path.startsWith("../") || AssetPaths.isAbsolute(path);
  }

  private String outside() {
    return "lies outside the asset roots ("
        + rootNames()
        + "). Move the file into one, or choose a root that holds it.";
  }

  private String rootNames() {
    return placesAmong(roots).stream().map(AssetRoot::toString).collect(Collectors.joining(", "));
  }

  /** The roots that a user could put a file in, which a message names. */
  private static List<AssetRoot> placesAmong(List<AssetRoot> all) {
    return all.stream().filter(root -> !(root instanceof SelectedRoot)).toList();
  }
}
