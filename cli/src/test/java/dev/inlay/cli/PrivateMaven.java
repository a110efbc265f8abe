package dev.inlay.cli;

import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Maven with a local repository of its own, which starts with nothing of Inlay and keeps what is
 * installed. Other people's artifacts are links into the user's, so they are not fetched twice.
 */
record PrivateMaven(Path repository) {
  private static final Set<String> NOT_SOURCE = Set.of("target", ".git", "docs");

  static PrivateMaven in(Path repository) throws IOException {
    Needs.programs("sh", "mvn");
    Path users =
        Path.of(
            System.getProperty(
                "inlay.mavenRepository", System.getProperty("user.home") + "/.m2/repository"));
    linkAllBut("dev", users, repository);
    linkAllBut("inlay", users.resolve("dev"), repository.resolve("dev"));
    return new PrivateMaven(repository);
  }

  private static void linkAllBut(String name, Path from, Path into) throws IOException {
    Files.createDirectories(into);
    try (Stream<Path> groups = Files.isDirectory(from) ? Files.list(from) : Stream.empty()) {
      for (Path group : groups.filter(path -> !path.endsWith(name)).toList()) {
        Files.createSymbolicLink(into.resolve(group.getFileName()), group);
      }
    }
  }

  /** Copies a project's files, leaving out all that was built. */
  static void copySources(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file :
          files.filter(path -> !NOT_SOURCE.contains(path.getFileName().toString())).toList()) {
        if (Files.isDirectory(file)) {
          copySources(file, to.resolve(file.getFileName()));
        } else {
          Files.copy(file, to.resolve(file.getFileName()));
        }
      }
    }
  }

  /** Runs a build that must succeed, and returns its log. */
  String run(Path project, String... arguments) throws IOException, InterruptedException {
    Stream<String> command =
        Stream.of(
            "mvn", "--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + repository);
    return Shell.in(project)
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        .run(Stream.concat(command, Stream.of(arguments)).toArray())
        .succeeded();
  }

  /** Takes the links away, so that clearing the temporary folder cannot follow them. */
  void unlink() throws IOException {
    try (Stream<Path> files = Files.walk(repository, 2)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }
}
