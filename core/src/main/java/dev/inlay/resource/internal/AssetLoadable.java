package dev.inlay.resource.internal;

import dev.inlay.plugin.Asset;
import dev.inlay.resource.LoadContext;
import dev.inlay.resource.Loadable;
import org.jspecify.annotations.Nullable;

/** An asset as a loadable, equal to another exactly when their assets are. */
record AssetLoadable<T>(Asset<T> asset) implements Loadable<T> {
  @Override
  public T load(LoadContext context) {
    return context.read(asset);
  }

  @Override
  public String name() {
    return asset.path();
  }

  // Written out, since the methods that a record is given are slow to link and to run in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssetLoadable<?> that && asset.equals(that.asset);
  }

  @Override
  public int hashCode() {
    return asset.hashCode();
  }
}
