package dev.inlay.plugin;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/** The text of paths, treated alike on every system and in every locale. */
final class AssetPaths {
  private static final Pattern ADDRESS =
      Pattern.compile("//|[a-z][a-z0-9+.-]+:/|(?:jar|file|data):", Pattern.CASE_INSENSITIVE);
  private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:");

  private AssetPaths() {}

  /** Whether this is a URL or a network share. */
  static boolean isAddress(String path) {
    return ADDRESS.matcher(path.replace('\\', '/')).lookingAt();
  }

  static boolean hasDrive(String path) {
    return DRIVE.matcher(path).lookingAt();
  }

  static boolean isAbsolute(String path) {
    return path.startsWith("/") || path.startsWith("\\") || hasDrive(path);
  }

  /**
   * Forward slashes, and {@code ..} only at the start. An address stays as it is, to be refused.
   */
  static String normalize(String path) {
    if (isAddress(path)) {
      return path;
    }
    String slashed = path.replace('\\', '/');
    Deque<String> names = new ArrayDeque<>();
    for (String name : slashed.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.addLast(name);
      }
    }
    return (slashed.startsWith("/") ? "/" : "") + String.join("/", names);
  }

  /** The path that a reference in the file {@code from} means. */
  static String resolve(String from, String reference) {
    boolean complete = isAbsolute(reference) || isAddress(reference);
    return normalize(complete ? reference : folder(from) + reference);
  }

  /** All up to and including the last slash. */
  static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The form in which names that Windows or macOS take for the same are equal. */
  static String fold(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return composed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
