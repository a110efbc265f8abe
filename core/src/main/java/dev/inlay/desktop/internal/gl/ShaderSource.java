package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.ShaderException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A shader's text, put together from the engine's GLSL and a game's. It counts the lines itself to
 * trace an error back, because drivers disagree about {@code #line}.
 */
final class ShaderSource {
  /**
   * Mesa writes {@code 0:12(5): error:}, NVIDIA {@code 0(12) : error C1:}, others {@code ERROR:
   * 0:12:}.
   */
  private static final Pattern ERROR =
      Pattern.compile(
          "^(?:ERROR: *\\d+:(\\d+):|\\d+[:(](\\d+)\\)?(?:\\(\\d+\\))? *:(?: \\w+)? error[^:]*:) *(.*)",
          Pattern.MULTILINE);

  private record Part(String owner, int firstLine, List<String> lines) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Part> theirs = new ArrayList<>();

  /** Adds whole lines. GLSL 3.30 is ASCII, so a driver may refuse more, even in a comment. */
  void add(String lines) {
    lines
        .replace("\ufeff", "")
        .replaceAll("\\P{ASCII}", "?")
        .lines()
        .forEach(line -> text.append(line).append('\n'));
  }

  /** Adds a game's GLSL, which must define the function with this name and signature. */
  void addTheirs(String owner, String source, String function, String signature) {
    if (!Pattern.compile("\\b" + function + "\\s*\\(").matcher(source).find()) {
      throw new ShaderException(owner + " must define " + signature + ".");
    }
    int firstLine = (int) text.chars().filter(c -> c == '\n').count() + 1;
    theirs.add(new Part(owner, firstLine, source.lines().toList()));
    add(source);
  }

  String text() {
    return text.toString();
  }

  /** The exception for a driver's log: it names the first error's shader and line, if it can. */
  RuntimeException failure(String log) {
    if (theirs.isEmpty()) {
      return new DisplayException(
          "The OpenGL driver cannot compile the engine's shader. Updating it may help. It says: "
              + log.strip(),
          null);
    }
    Matcher error = ERROR.matcher(log);
    if (error.find()) {
      int line = Integer.parseInt(error.group(error.group(1) == null ? 2 : 1));
      for (int i = theirs.size() - 1; i >= 0; i--) {
        Part part = theirs.get(i);
        if (line >= part.firstLine) {
          int own = Math.min(line - part.firstLine + 1, part.lines.size());
          return new ShaderException(
              "%s, line %s: %s\n  %s"
                  .formatted(
                      part.owner, own, error.group(3).strip(), part.lines.get(own - 1).strip()));
        }
      }
    }
    String owners = theirs.stream().map(Part::owner).collect(Collectors.joining(" with "));
    return new ShaderException(owners + " does not compile: " + log.strip());
  }
}
