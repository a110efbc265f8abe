package dev.inlay.resource;

import dev.inlay.check.Names;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/** The first of several assets that loads. */
record FallbackLoadable<T>(List<Asset<T>> assets) implements Loadable<T> {
  @Override
  public T load(LoadContext context) {
    List<String> failures = new ArrayList<>();
    for (Asset<T> asset : assets) {
      try {
        T value = context.read(asset);
        for (String failure : failures) {
          LoggerFactory.getLogger(FallbackLoadable.class)
              .info("Using {}, because of {}", Names.escape(asset.path()), failure);
        }
        return value;
      } catch (ImportException e) {
        failures.add(e.getMessage());
      }
    }
    throw new ImportException(name(), "none of these can be used. " + String.join(" ", failures));
  }

  @Override
  public String name() {
    return assets.stream().map(Asset::path).collect(Collectors.joining(" or "));
  }
}
