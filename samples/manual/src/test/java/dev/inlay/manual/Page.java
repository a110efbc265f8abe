package dev.inlay.manual;

import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown file of the manual. */
record Page(Path file, String text) {
  /** A block of Java, and the fields that a {@code given:} comment before it takes for granted. */
  record Block(int line, String given, String code) {}

  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:<!-- given:((?:(?!-->).)*)-->\\s*)?```java\\n(.*?)```");

  static List<Page> all() throws IOException {
    Path root = Needs.projectRoot();
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      for (Path file :
          Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted()).toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(new Page(file, Files.readString(file).replace("\r\n", "\n")));
        }
      }
    }
    return pages;
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Matcher found = BLOCK.matcher(text); found.find(); ) {
      int line = (int) text.substring(0, found.start(2)).lines().count() + 1;
      String given = found.group(1) == null ? "" : found.group(1).replace('\n', ' ');
      blocks.add(new Block(line, given, found.group(2)));
    }
    return blocks;
  }

  @Override
  public String toString() {
    return Needs.projectRoot().relativize(file).toString();
  }
}
