package dev.inlay.plugin.internal;

import java.nio.file.Path;
import java.util.List;

/** An asset root whose files a build may have copied from where they are edited. */
public interface BuildOutput {
  /**
   * The project folders that Maven or Gradle copied the files from, such as {@code
   * src/main/resources}. Outside a project there are none.
   */
  List<Path> sourceFolders();
}
