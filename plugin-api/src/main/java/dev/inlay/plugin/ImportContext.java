package dev.inlay.plugin;

import dev.inlay.image.Image;
import dev.inlay.plugin.internal.Printable;
import dev.inlay.plugin.internal.Reasons;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One file as an importer sees it, and the only way to the files that it refers to. Reading through
 * it is what makes an importer work in folders, jars and zips, keep to the {@link Limits}, and
 * follow live reload. Every method reports a bad file as an {@link ImportException}.
 *
 * <p>Two contexts of one import are equal if they are for the same file. A context may be used from
 * several threads, but not kept once the import has ended.
 */
public final class ImportContext {
  private final ImportSession session;
  private final SourceFile source;
  private final Map<String, String> options;
  private final @Nullable ImportContext importing;

  ImportContext(
      ImportSession session,
      SourceFile source,
      Map<String, String> options,
      @Nullable ImportContext importing) {
    this.session = session;
    this.source = source;
    this.options = options;
    this.importing = importing;
  }

  /** The file's path as messages show it, with forward slashes. */
  public String path() {
    return source.path();
  }

  /** The last part of the path, extension included. */
  public String fileName() {
    return AssetPaths.name(path());
  }

  /** What follows the name's last dot, in lower case; empty if there is no dot. */
  public String extension() {
    int dot = fileName().lastIndexOf('.');
    return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The options of the asset, which also hold for the files that it refers to. */
  public Map<String, String> options() {
    return options;
  }

  /** One option of the asset. */
  public Optional<String> findOption(String key) {
    return Optional.ofNullable(options.get(key));
  }

  /** An option that must be {@code true} or {@code false} if it is set. */
  public boolean flag(String key, boolean otherwise) {
    String value = options.getOrDefault(key, String.valueOf(otherwise));
    if (!value.equals("true") && !value.equals("false")) {
      throw error(
          "the option \""
              + key
              + "\" is "
              + Printable.quoted(value)
              + ", but must be true or false.");
    }
    return value.equals("true");
  }

  /** The whole file. Each call returns the same array, which must not be changed. */
  public byte[] bytes() {
    return source.bytes();
  }

  /**
   * The file as text, with no byte-order mark and with {@code \n} ending each line. The encoding is
   * UTF-16 or UTF-32 where the first bytes show it, else what an XML declaration names, else UTF-8,
   * or Windows-1252, with a warning, if it is not valid UTF-8.
   */
  public String text() {
    return source.text();
  }

  /** The file as JSON, parsed once however often this is called. */
  public Json json() {
    return source.json();
  }

  /** The file as a picture. Files that share one get the same object. */
  public Image image() {
    return read(Image.class);
  }

  /** Decodes a picture that is embedded in this file. */
  public Image decodeImage(byte[] data) {
    return session.runner.decodeImage(data, this);
  }

  /** Imports this file with whichever importer makes that type. A circle of files is refused. */
  public <T> T read(Class<T> type) {
    return session.runner.importAs(type, this);
  }

  String noImporterHint() {
    return session.noImporterHint();
  }

  /** The context for an importer of this file, which knows the imports that it is part of. */
  ImportContext entered() {
    int depth = 1;
    int repeats = 0;
    for (ImportContext outer = importing; outer != null; outer = outer.importing) {
      depth++;
      repeats += outer.equals(this) ? 1 : 0;
    }
    // Once is allowed, so that an importer can hand its own file to one of another type.
    if (repeats > 1) {
      throw error("the file refers to itself, directly or through others. Remove that reference.");
    }
    checkLimit(Limit.NESTING, depth);
    return new ImportContext(session, source, options, this);
  }

  void requireContent() {
    source.requireContent();
  }

  /**
   * The file that a reference in this one means. It is relative to this file's folder, or with a
   * leading slash to the top of the asset roots, and may have backslashes and {@code ..}. If only
   * the letter case is wrong and one file can be meant, that one is taken with a warning. A URL, a
   * path out of the roots and a missing file are refused.
   */
  public ImportContext resolve(String reference) {
    return resolve(reference, 0);
  }

  /** As {@link #resolve(String)}, with the reference's line for messages. */
  public ImportContext resolve(String reference, int line) {
    if (reference.isBlank()) {
      throw error(line, "a reference to another file is blank.");
    }
    return find(reference, line)
        .orElseThrow(
            () ->
                refusal(reference, line)
                    .apply(session.finder.missing(AssetPaths.resolve(path(), reference))));
  }

  /** As {@link #resolve(String)}, but empty where the file is missing. */
  public Optional<ImportContext> find(String reference) {
    return find(reference, 0);
  }

  private Optional<ImportContext> find(String reference, int line) {
    return session
        .find(AssetPaths.resolve(path(), reference), path(), line, refusal(reference, line))
        .map(file -> new ImportContext(session, file, options, importing));
  }

  private Function<String, ImportException> refusal(String reference, int line) {
    return words -> error(line, "\"" + reference + "\" " + words);
  }

  /** The names of the files in this file's folder, sorted, its own included. */
  public List<String> siblings() {
    try {
      return session.finder.files(AssetPaths.folder(path()));
    } catch (IOException failure) {
      throw error("the file's folder cannot be listed: " + Reasons.of(failure) + ".");
    }
  }

  /**
   * The names of the files in a folder that is given as a reference, such as {@code "../"}, sorted.
   * It is for finding a file that may be anywhere nearby: a folder that is missing, unreadable or
   * outside the roots has none, and unlike with {@link #siblings} a new file there causes no
   * reload.
   */
  public List<String> filesIn(String folder) {
    String resolved = AssetPaths.resolve(path(), folder);
    return session.finder.filesIfListable(
        resolved.isEmpty() || resolved.endsWith("/") ? resolved : resolved + "/");
  }

  /** The limits in force. */
  public Limits limits() {
    return session.runner.limits();
  }

  /**
   * Refuses the file if the amount is over the limit. Call it before making room for that amount.
   */
  public void checkLimit(Limit limit, long amount) {
    checkLimit(limit, amount, 0);
  }

  /** As {@link #checkLimit(Limit, long)}, with a line for the message. */
  public void checkLimit(Limit limit, long amount, int line) {
    if (amount > limits().get(limit)) {
      throw error(
          line, limits().exceeded(limit, String.format(Locale.ROOT, "there are %,d", amount)));
    }
  }

  /**
   * Reads and closes a stream that unpacks data, such as an {@code InflaterInputStream}. It must
   * yield exactly {@code size} bytes, which must be within {@link Limit#DECOMPRESSED_BYTES}.
   *
   * @param what names the data in a message, such as {@code layer "Ground"}
   */
  public byte[] decompress(InputStream unpacking, long size, String what) {
    try (unpacking) {
      checkLimit(Limit.DECOMPRESSED_BYTES, size);
      // Reading takes twice the size. Filling the heap to find that out is slow, and starves other
      // threads.
      if (2 * size > Runtime.getRuntime().maxMemory()) {
        throw error(what + " would unpack to " + size + " bytes, so " + ImportRunner.outOfMemory());
      }
      byte[] data = unpacking.readNBytes((int) size);
      if (data.length < size || unpacking.read() >= 0) {
        String found = data.length < size ? "only " + data.length : "more";
        throw error(what + " should unpack to " + size + " bytes, but holds " + found + ".");
      }
      return data;
    } catch (EOFException cutOff) {
      throw error("the compressed data of " + what + " is cut off.");
    } catch (IOException damaged) {
      throw error("the compressed data of " + what + " is damaged: " + Reasons.of(damaged) + ".");
    }
  }

  /** Reports something doubtful that does not stop the import. Repeats are dropped. */
  public void warn(String problem) {
    warn(0, problem);
  }

  /** As {@link #warn(String)}, at a line. */
  public void warn(int line, String problem) {
    session.warn(new ImportWarning(path(), line, problem));
  }

  /** An exception to throw for this file. Say what is wrong, and the way out if there is one. */
  public ImportException error(String problem) {
    return error(0, problem);
  }

  /** As {@link #error(String)}, at a line. */
  public ImportException error(int line, String problem) {
    return new ImportException(path(), line, problem);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImportContext context && source.equals(context.source);
  }

  @Override
  public int hashCode() {
    return path().hashCode();
  }

  @Override
  public String toString() {
    return path();
  }
}
