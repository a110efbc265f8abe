package dev.inlay.resource.internal;

import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportListener;
import dev.inlay.plugin.ImportWarning;
import dev.inlay.plugin.internal.Reasons;
import dev.inlay.resource.Loadable;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One try at loading: a value or an error, and the state of each file just before it was read. */
record LoadResult(
    @Nullable Object value, @Nullable ImportException error, Map<Path, FileStamp> files) {
  private static final Logger LOG = LoggerFactory.getLogger(AssetStore.class);

  /** Never throws, because a worker that died without a result would leave its scene waiting. */
  static LoadResult of(Loadable<?> loadable, String name, AssetReader reader, boolean watched) {
    Map<Path, FileStamp> files = new ConcurrentHashMap<>();
    ImportListener listener =
        new ImportListener() {
          @Override
          public void warn(ImportWarning warning) {
            LOG.warn("{}", warning);
          }

          @Override
          public void dependsOn(Path file) {
            if (watched) {
              files.computeIfAbsent(file, FileStamp::of);
            }
          }
        };
    try {
      Object value = loadable.load(reader.context(listener));
      return new LoadResult(
          value,
          value == null ? new ImportException(name, "it loaded nothing but null.") : null,
          files);
    } catch (ImportException clear) {
      return new LoadResult(null, clear, files);
    } catch (Throwable failure) {
      return new LoadResult(
          null,
          new ImportException(name, 0, "it failed to load: " + Reasons.of(failure), failure),
          files);
    }
  }
}
