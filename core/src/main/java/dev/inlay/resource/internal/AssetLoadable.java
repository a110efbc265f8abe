package dev.inlay.resource.internal;

import dev.inlay.plugin.Asset;
import dev.inlay.resource.LoadContext;
import dev.inlay.resource.Loadable;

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
}
