package dev.inlay.tiled.internal;

import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the paths in Tiled's files, through the mapping of moved assets. */
final class References {
  private static final Pattern COMPLETE = Pattern.compile("/|[A-Za-z][A-Za-z0-9+.-]*:");

  private final ImportContext asset;

  /** What to look for and the whole new path, in the order they are tried. */
  private final Map<Pattern, String> moves = new LinkedHashMap<>();

  References(ImportContext asset) {
    this.asset = asset;
    for (String key : keys(OptionKeys.PATH)) {
      String from = trimmed(key.substring(OptionKeys.PATH.length()));
      String to = trimmed(asset.options().getOrDefault(key, ""));
      moves.put(
          Pattern.compile("(?:^|/)" + Pattern.quote(from) + "(/.*|)$"),
          Matcher.quoteReplacement(to) + "$1");
    }
    for (String key : keys(OptionKeys.PATTERN)) {
      moves.put(
          Pattern.compile(key.substring(OptionKeys.PATTERN.length())),
          asset.options().getOrDefault(key, ""));
    }
  }

  private List<String> keys(String prefix) {
    return asset.options().keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .sorted(Comparator.comparingInt(String::length).reversed())
        .toList();
  }

  private static String trimmed(String path) {
    return path.isEmpty() ? "." : path.replace('\\', '/').replaceFirst("/$", "");
  }

  /** The file that an attribute names, which must exist. */
  ImportContext open(Element element, String attribute) {
    String reference = element.string(attribute);
    Optional<String> moved = moved(reference);
    if (moved.isEmpty()) {
      return element.file().resolve(reference, element.line());
    }
    return asset
        .find(moved.get())
        .orElseThrow(
            () ->
                element.error(
                    Element.quoted(reference)
                        + " is mapped to "
                        + pathFrom(asset, moved.get())
                        + ", which does not exist."));
  }

  /** The path by which a game can load what a file property names. It need not exist. */
  String assetPath(Element element, String reference) {
    return reference.isBlank()
        ? ""
        : moved(reference)
            .map(path -> pathFrom(asset, path))
            .orElseGet(() -> pathFrom(element.file(), reference));
  }

  private Optional<String> moved(String reference) {
    for (Map.Entry<Pattern, String> move : moves.entrySet()) {
      Matcher match = move.getKey().matcher(reference.replace('\\', '/'));
      if (match.find()) {
        StringBuilder replaced = new StringBuilder();
        try {
          match.appendReplacement(replaced, move.getValue());
        } catch (IndexOutOfBoundsException noSuchGroup) {
          throw asset.error(
              "the path mapping "
                  + Element.quoted(move.getValue())
                  + " names a group that "
                  + move.getKey()
                  + " lacks.");
        }
        return Optional.of(replaced.substring(match.start()));
      }
    }
    return Optional.empty();
  }

  private static String pathFrom(ImportContext file, String reference) {
    String slashed = reference.replace('\\', '/');
    String folder = file.path().substring(0, file.path().length() - file.fileName().length());
    return slashed.isBlank()
        ? folder
        : Asset.of(Object.class, COMPLETE.matcher(slashed).lookingAt() ? slashed : folder + slashed)
            .path();
  }
}
