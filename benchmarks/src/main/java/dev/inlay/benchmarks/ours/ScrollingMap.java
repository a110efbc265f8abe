package dev.inlay.benchmarks.ours;

import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.level.Level;
import dev.inlay.resource.Resource;
import dev.inlay.tiled.Tiled;

/** A map that the camera scrolls over. */
public final class ScrollingMap extends Scene {
  private final Resource<Level> level;
  private final int side;
  private int frame;

  /** The square map with this many cells along a side. */
  public ScrollingMap(int side, boolean zlib, double zoom) {
    level = load(Tiled.map(Maps.file(side, zlib)));
    this.side = side;
    camera().setZoom(zoom);
  }

  @Override
  protected void onInitialize() {
    add(level.get());
    look();
  }

  @Override
  protected void onPreUpdate(double dt) {
    frame++;
    look();
  }

  private void look() {
    double along = Maps.scroll(frame, side, camera().zoom());
    camera().setPosition(along, along);
  }
}
