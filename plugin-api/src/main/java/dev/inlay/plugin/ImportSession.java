package dev.inlay.plugin;

import dev.inlay.plugin.internal.HostListener;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the files of one import share: those found so far, and the warnings given. */
final class ImportSession {
  private static final int MOST_WARNINGS = 200;

  final ImportRunner runner;
  final FileFinder finder;
  private final ImportListener listener;
  private final Map<String, SourceFile> files = new HashMap<>();
  private final Set<ImportWarning> warnings = new HashSet<>();

  ImportSession(ImportRunner runner, FileFinder finder, ImportListener listener) {
    this.runner = runner;
    this.finder = finder;
    this.listener = listener;
  }

  /** Finds a path that is written in the file {@code from}. */
  synchronized Optional<SourceFile> find(
      String path, String from, int line, Function<String, ImportException> refusal) {
    SourceFile known = files.get(path);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<FileFinder.Found> search = finder.find(path, refusal);
    if (search.isEmpty()) {
      return Optional.empty();
    }
    FileFinder.Found found = search.get();
    if (found.respelt()) {
      warn(
          new ImportWarning(
              from,
              line,
              "there is no "
                  + path
                  + ", so "
                  + found.path()
                  + " is used. Make the letter case match."));
    }
    SourceFile file =
        files.computeIfAbsent(
            found.path(), real -> new SourceFile(real, found.entry(), runner.limits(), this::warn));
    files.put(path, file);
    return Optional.of(file);
  }

  String noImporterHint() {
    return listener instanceof HostListener host ? " " + host.noImporterHint() : "";
  }

  synchronized void warn(ImportWarning warning) {
    if (warnings.size() <= MOST_WARNINGS && warnings.add(warning)) {
      listener.warn(
          warnings.size() <= MOST_WARNINGS
              ? warning
              : new ImportWarning(
                  warning.file(),
                  0,
                  "there are more than " + MOST_WARNINGS + " warnings; the rest are left out."));
    }
  }
}
