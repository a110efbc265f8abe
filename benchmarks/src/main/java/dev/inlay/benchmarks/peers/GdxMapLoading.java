package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.Gdx;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Meter;
import dev.inlay.benchmarks.work.Observation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Loads the big map and draws its first frame, anew in each round. */
public final class GdxMapLoading implements Contender {
  private final ToDoubleFunction<GdxMapLoading> measure;
  private final Path picture;
  private @Nullable GdxScrollingMap shown;

  private GdxMapLoading(Path picture, ToDoubleFunction<GdxMapLoading> measure) {
    this.picture = picture;
    this.measure = measure;
  }

  /** Milliseconds from asking for the map to the end of its first frame. */
  public static Contender time(boolean zlib, Path picture) {
    return new GdxMapLoading(
        picture,
        loading -> {
          System.gc();
          return Meter.millis(1, () -> loading.show(zlib));
        });
  }

  /** Megabytes that the map holds, once drawn. */
  public static Contender heap(Path picture) {
    return new GdxMapLoading(
        picture,
        loading -> {
          double without = Meter.liveMegabytes();
          loading.show(true);
          return Meter.liveMegabytes() - without;
        });
  }

  @Override
  public Cost round() {
    if (shown != null) {
      shown.dispose();
      shown = null;
    }
    return Cost.of(measure.applyAsDouble(this));
  }

  @Override
  public List<Observation> outcome() {
    round();
    return Maps.state(Objects.requireNonNull(shown), picture);
  }

  private void show(boolean zlib) {
    shown = new GdxScrollingMap(Maps.BIG, zlib, 1);
    // Inlay too draws a new scene once before its first update.
    shown.render();
    Gdx.gl.glFinish();
  }
}
