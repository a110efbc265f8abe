package dev.inlay.benchmarks.peers;

import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Measure;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** libGDX's side of the contests on the big map. */
public final class GdxMaps implements Contender {
  private final ToDoubleFunction<GdxMaps> round;
  private @Nullable MapView view;

  private GdxMaps(ToDoubleFunction<GdxMaps> round) {
    this.round = round;
  }

  /** Milliseconds from asking for the map to the end of its first frame. */
  public static Contender load(boolean zlib) {
    return new GdxMaps(
        maps -> {
          maps.drop();
          System.gc();
          return Measure.millis(1, () -> maps.show(zlib));
        });
  }

  /** Megabytes that the map holds, once drawn. */
  public static Contender heap() {
    return new GdxMaps(
        maps -> {
          maps.drop();
          double without = Measure.liveMegabytes();
          maps.show(true);
          return Measure.liveMegabytes() - without;
        });
  }

  /** Milliseconds for a frame. */
  public static Contender tiles(double zoom, int frames) {
    MapView view = new MapView(Maps.BIG, false, zoom);
    view.frame();
    return new GdxMaps(maps -> Measure.millis(frames, view::frame));
  }

  @Override
  public double round() {
    return round.applyAsDouble(this);
  }

  @Override
  public float[] outcome() {
    return Desktop.picture();
  }

  private void show(boolean zlib) {
    view = new MapView(Maps.BIG, zlib, 1);
    view.frame();
  }

  private void drop() {
    if (view != null) {
      view.dispose();
      view = null;
    }
  }
}
