package dev.inlay.plugin;

import dev.inlay.check.Arguments;
import dev.inlay.image.Image;
import dev.inlay.plugin.internal.Reasons;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds an asset's file, chooses its importer and runs it. The engine loads through one, and a
 * plugin's tests can do so without the engine:
 *
 * <pre>{@code
 * Level level = ImportRunner.of(new MazeImporter()).read(Asset.of(Level.class, "small.maze"));
 * }</pre>
 *
 * <p>It is immutable and may be used from several threads. Whatever goes wrong in an importer comes
 * out as an {@link ImportException}; one that the importer did not raise itself has the original
 * failure as its cause.
 */
public final class ImportRunner {
  private final List<Importer<?>> importers;
  private final List<AssetRoot> roots;
  private final Limits limits;
  private final @Nullable ImageDecoder decoder;
  private final SharedImages images = new SharedImages();

  private ImportRunner(
      List<Importer<?>> importers,
      List<AssetRoot> roots,
      Limits limits,
      @Nullable ImageDecoder decoder) {
    this.importers = importers;
    this.roots = roots;
    this.limits = limits;
    this.decoder = decoder;
  }

  /**
   * A runner for these importers, on the whole file system, with the default limits and no image
   * decoder.
   */
  public static ImportRunner of(Importer<?>... importers) {
    return of(List.of(importers));
  }

  /** As {@link #of(Importer...)}. Where several importers accept a file, the first wins. */
  public static ImportRunner of(List<? extends Importer<?>> importers) {
    return new ImportRunner(
        List.copyOf(importers), List.of(AssetRoot.fileSystem()), Limits.DEFAULT, null);
  }

  /** This runner reading only from these roots, searched in order. */
  public ImportRunner withRoots(AssetRoot... places) {
    Arguments.atLeast("number of asset roots", places.length, 1);
    return new ImportRunner(importers, List.of(places), limits, decoder);
  }

  /** This runner with other limits. */
  public ImportRunner withLimits(Limits changed) {
    return new ImportRunner(importers, roots, changed, decoder);
  }

  /** This runner with a way to decode pictures. */
  public ImportRunner withImageDecoder(ImageDecoder imageDecoder) {
    return new ImportRunner(importers, roots, limits, imageDecoder);
  }

  /**
   * Imports an asset, ignoring warnings. With the type {@code Object}, any importer may take the
   * file.
   */
  public <T> T read(Asset<T> asset) {
    return read(asset, warning -> {});
  }

  /**
   * Imports an asset, telling the listener of warnings and of the files that the result depends on.
   */
  public <T> T read(Asset<T> asset, ImportListener listener) {
    return importAs(asset.type(), open(asset.path(), asset.options(), listener));
  }

  /** Reads a file with a function instead of a registered importer. */
  public <T> T read(String path, Function<ImportContext, T> reader, ImportListener listener) {
    ImportContext context = open(AssetPaths.normalize(path), Map.of(), listener);
    return guarded(context, () -> reader.apply(context));
  }

  Limits limits() {
    return limits;
  }

  private ImportContext open(String path, Map<String, String> options, ImportListener listener) {
    ImportSession session = new ImportSession(this, new FileFinder(roots, listener), listener);
    Function<String, ImportException> refusal =
        words -> new ImportException(path, "the file " + words);
    SourceFile file =
        session
            .find(path, path, 0, refusal)
            .orElseThrow(() -> refusal.apply(session.finder.missing(path)));
    return new ImportContext(session, file, options, null);
  }

  <T> T importAs(Class<T> type, ImportContext file) {
    ImportContext context = file.entered();
    return guarded(
        context,
        () -> {
          Optional<Importer<?>> importer = choose(type, context);
          if (importer.isPresent()) {
            return type.cast(importer.get().read(context));
          } else if (type == Image.class) {
            context.requireContent();
            byte[] data = context.bytes();
            return type.cast(images.get(context.path(), data, () -> decodeImage(data, context)));
          }
          throw noImporter(type, context);
        });
  }

  Image decodeImage(byte[] data, ImportContext context) {
    if (decoder == null) {
      throw context.error(
          "there is a picture to decode, but the runner has no decoder. Call withImageDecoder(new ImageIoDecoder()).");
    }
    return decoder.decode(data, context);
  }

  private Optional<Importer<?>> choose(Class<?> type, ImportContext context) {
    String name = context.fileName().toLowerCase(Locale.ROOT);
    List<ImportException> objections = new ArrayList<>();
    for (Importer<?> importer : importers) {
      if (importer.extensions().isEmpty()
          ? importer.type() != type
          : !makes(importer, type) || !reads(importer, name)) {
        continue;
      }
      if (!importer.extensions().isEmpty()) {
        context.requireContent();
      }
      try {
        if (guarded(context, () -> importer.accepts(context))) {
          return Optional.of(importer);
        }
      } catch (ImportException objection) {
        objections.add(objection);
      }
    }
    if (!objections.isEmpty()) {
      throw objections.get(0);
    }
    return Optional.empty();
  }

  private static boolean makes(Importer<?> importer, Class<?> type) {
    return type.isAssignableFrom(importer.type());
  }

  private static boolean reads(Importer<?> importer, String fileName) {
    return importer.extensions().stream()
        .anyMatch(ending -> fileName.endsWith("." + ending.toLowerCase(Locale.ROOT)));
  }

  private ImportException noImporter(Class<?> type, ImportContext context) {
    List<String> known =
        importers.stream()
            .filter(importer -> makes(importer, type))
            .flatMap(importer -> importer.extensions().stream())
            .map(ending -> "." + ending)
            .distinct()
            .sorted()
            .toList();
    boolean endingKnown = known.contains("." + context.extension());
    if (endingKnown && context.extension().equals("json")) {
      // A syntax error is the likelier reason, and the more useful message.
      context.json();
    }
    String asType = type == Object.class ? "" : " as a " + type.getSimpleName();
    String why =
        endingKnown
            ? " Its content is in none of the ."
                + context.extension()
                + " formats that the plugins know."
            : known.isEmpty() ? "" : " Known endings: " + String.join(", ", known) + ".";
    return context.error(
        "no plugin reads this file" + asType + "." + why + context.noImporterHint());
  }

  private static <T> T guarded(ImportContext context, Supplier<T> work) {
    try {
      return Optional.ofNullable(work.get())
          .orElseThrow(() -> context.error("the importer returned nothing for this file."));
    } catch (ImportException clear) {
      throw clear;
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError failure) {
      throw new ImportException(context.path(), 0, explain(failure), failure);
    }
  }

  static String outOfMemory() {
    return "the file needs more memory than Java's limit of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. If it is sound, raise that with -Xmx.";
  }

  private static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory();
    } else if (failure instanceof StackOverflowError) {
      return "the file is nested too deeply to be read.";
    } else if (failure instanceof BufferUnderflowException) {
      return "the file ends too early. It may be cut off.";
    } else if (failure instanceof LinkageError) {
      return "its importer needs code that is missing or of another version: "
          + Reasons.of(failure)
          + ".";
    } else if (failure instanceof NumberFormatException) {
      return "a number was expected: " + Reasons.of(failure) + ".";
    } else if (failure instanceof IllegalArgumentException
        || failure instanceof IllegalStateException) {
      // The descriptions refuse impossible values in words that suit the file's author.
      return Reasons.of(failure);
    } else if (failure instanceof UncheckedIOException) {
      return "the file cannot be read: " + Reasons.of(failure) + ".";
    }
    return "its importer failed. The file may be damaged; if its editor opens it, report this to the plugin's author.";
  }
}
