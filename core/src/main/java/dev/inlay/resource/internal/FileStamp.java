package dev.inlay.resource.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** Enough of a file's state to tell that it was saved. The identity changes on a save by rename. */
record FileStamp(@Nullable FileTime modified, long size, @Nullable Object identity) {
  private static final FileStamp ABSENT = new FileStamp(null, -1, null);

  static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.lastModifiedTime(), now.size(), now.fileKey());
    } catch (IOException missing) {
      return ABSENT;
    }
  }
}
