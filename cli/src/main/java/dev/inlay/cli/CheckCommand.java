package dev.inlay.cli;

import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Loads every asset in these files and folders, and lists each problem.")
final class CheckCommand implements Callable<Integer> {
  @Mixin final CommonOptions common = new CommonOptions();

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, or a folder to search.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--strict", description = "Fails on a warning too.")
  boolean strict;

  // A broken tileset is one problem, however many maps use it.
  private final Set<String> errors = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private int checked;

  @Override
  public Integer call() {
    try (PluginSession session = common.open()) {
      SortedSet<Path> files = new TreeSet<>();
      paths.forEach(path -> collect(path, session, files));
      ProgressReporter progress =
          new ProgressReporter(files.size(), common.err(), System::nanoTime);
      for (Path file : files) {
        progress.next(file);
        check(file, session);
      }
    }
    if (checked == 0 && errors.isEmpty()) {
      throw new CommandException(
          "There is no file here that the engine or its plugins read. \"inlay plugins\" lists the plugins.");
    }
    boolean failed = !errors.isEmpty() || (strict && !warnings.isEmpty());
    String summary =
        "Checked "
            + count(checked, "file")
            + ": "
            + count(errors.size(), "error")
            + ", "
            + count(warnings.size(), "warning")
            + ".";
    common.out().println(summary);
    return failed ? Inlay.BAD_INPUT : ExitCode.OK;
  }

  private void check(Path file, PluginSession session) {
    try {
      if (!paths.contains(file) && session.isOtherJson(file)) {
        return;
      }
      session.read(
          file,
          warning -> {
            if (warnings.add(warning.toString())) {
              common.err().println("warning: " + warning);
            }
          });
    } catch (ImportException problem) {
      report(problem);
    }
    checked++;
  }

  private void report(ImportException problem) {
    if (errors.add(String.valueOf(problem.getMessage()))) {
      common.err().println(problem.getMessage());
      if (common.isDebug()) {
        problem.printStackTrace(common.err());
      }
    }
  }

  private void collect(Path start, PluginSession session, Set<Path> files) {
    if (!Files.isDirectory(start)) {
      files.add(start);
      return;
    }
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(start) || !isHidden(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && session.hasKnownEnding(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException)) {
              report(unreadable(file, failure));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException failure) {
      report(unreadable(start, failure));
    }
  }

  private static ImportException unreadable(Path path, IOException failure) {
    return new ImportException(
        path.toString(), 0, "it cannot be read: " + Reasons.of(failure) + ".", failure);
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
