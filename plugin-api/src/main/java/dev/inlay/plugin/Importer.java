package dev.inlay.plugin;

import java.util.Set;

/**
 * Reads one file format. A plugin names its importers in {@code
 * META-INF/services/dev.inlay.plugin.Importer}; each needs a public constructor with no parameters.
 *
 * <p>One instance serves every file, on several worker threads at once, so it keeps no state.
 *
 * @param <T> what a file becomes, which should be immutable
 */
public interface Importer<T> {
  /** The type that this importer makes. */
  Class<T> type();

  /**
   * The endings of the file names that it reads, in lower case and without the dot. An empty set
   * means any file that is asked for as exactly {@link #type}.
   */
  Set<String> extensions();

  /**
   * Looks at the content, for an extension that several formats share. What the context reads here
   * is kept for {@link #read}. An {@link ImportException} counts as no, and is reported if no other
   * importer says yes.
   */
  default boolean accepts(ImportContext context) {
    return true;
  }

  /**
   * Reads the context's file, and any other only through the context.
   *
   * @throws ImportException if the file cannot be used
   */
  T read(ImportContext context);
}
