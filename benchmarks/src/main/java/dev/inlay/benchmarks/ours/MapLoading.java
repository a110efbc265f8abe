package dev.inlay.benchmarks.ours;

import dev.inlay.Scene;
import dev.inlay.SceneOptions;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Meter;
import dev.inlay.benchmarks.work.Observation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Loads a map and draws its first frame, anew in each round. */
public final class MapLoading implements Contender {
  private final Rig rig;
  private final ToDoubleFunction<Rig> measure;
  private final Path picture;

  private MapLoading(int side, boolean zlib, Path picture, ToDoubleFunction<Rig> measure) {
    this.measure = measure;
    this.picture = picture;
    rig =
        new Rig(
            Rig.builder()
                .scene("empty", Scene::new)
                .scene(
                    "map",
                    () -> new ScrollingMap(side, zlib, 1),
                    SceneOptions.DEFAULT.withUnload(true)));
  }

  /** Milliseconds from asking for a map to the end of its first frame, times a factor. */
  public static Contender time(int side, boolean zlib, int factor, Path picture) {
    return new MapLoading(
        side,
        zlib,
        picture,
        rig -> {
          System.gc();
          return factor * Meter.millis(1, () -> rig.enter("map"));
        });
  }

  /** Megabytes that the big map holds, once drawn. */
  public static Contender heap(Path picture) {
    return new MapLoading(
        Maps.BIG,
        true,
        picture,
        rig -> {
          double without = Meter.liveMegabytes();
          rig.enter("map");
          return Meter.liveMegabytes() - without;
        });
  }

  @Override
  public Cost round() {
    rig.enter("empty");
    return Cost.of(measure.applyAsDouble(rig));
  }

  @Override
  public List<Observation> outcome() {
    round();
    return Maps.state(rig, picture);
  }
}
