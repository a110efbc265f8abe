package dev.inlay.plugin.internal;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.regex.Pattern;

/** Puts a failure into words for someone who did not write the code that failed. */
public final class Reasons {
  private static final Pattern EXCEPTION_NAME =
      Pattern.compile("\\b(?:[a-z]\\w*\\.){1,12}[\\w$]*(?:Exception|Error)\\b:? ?");

  private Reasons() {}

  /** What the failure or the first of its causes says, with no exception's class name. */
  public static String of(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return ((FileSystemException) failure).getFile() + " is in the way";
    } else if (failure instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason();
    }
    String message = failure.getMessage();
    String words = message == null ? "" : EXCEPTION_NAME.matcher(message).replaceAll("").strip();
    if (!words.isEmpty()) {
      return words;
    }
    return failure.getCause() == null ? "no reason was given" : of(failure.getCause());
  }
}
