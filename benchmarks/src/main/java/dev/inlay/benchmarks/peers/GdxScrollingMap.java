package dev.inlay.benchmarks.peers;

import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Observation;
import java.util.List;

/** A map that the camera scrolls over. */
public final class GdxScrollingMap extends GdxGame {
  private final CachedMap map;
  private final int side;
  private final double zoom;
  private int frame;

  /** The square map with this many cells along a side. */
  public GdxScrollingMap(int side, boolean zlib, double zoom) {
    this.side = side;
    this.zoom = zoom;
    map = new CachedMap(Maps.file(side, zlib));
    camera.zoom = (float) (1 / zoom);
  }

  /** Makes this game keep the cache of every chunk that it has shown, and returns it. */
  public GdxScrollingMap keepingAllChunks() {
    map.keepAllChunks();
    return this;
  }

  @Override
  void update() {
    frame++;
  }

  @Override
  void draw() {
    float along = (float) Maps.scroll(frame, side, zoom);
    camera.position.set(along, along, 0);
    camera.update();
    map.draw(camera);
  }

  @Override
  public List<Observation> state() {
    return List.of();
  }

  void dispose() {
    map.dispose();
  }
}
