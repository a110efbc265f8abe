package dev.inlay.benchmarks.ours;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Measure;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The contests that end in a picture. */
public final class Drawing implements Contender {
  private final Rig rig;
  private final ToDoubleFunction<Rig> round;

  private Drawing(Rig rig, ToDoubleFunction<Rig> round) {
    this.rig = rig;
    this.round = round;
  }

  /** Milliseconds from asking for a map to the end of its first frame, times a factor. */
  public static Contender load(int side, boolean zlib, int factor) {
    return new Drawing(
        new Rig(() -> new ScrollingMap(side, zlib, 1)),
        rig -> {
          rig.enter("empty");
          System.gc();
          return factor * Measure.millis(1, () -> rig.enter("work"));
        });
  }

  /** Megabytes that the big map holds, once drawn. */
  public static Contender heap() {
    return new Drawing(
        new Rig(() -> new ScrollingMap(Maps.BIG, true, 1)),
        rig -> {
          rig.enter("empty");
          double without = Measure.liveMegabytes();
          rig.enter("work");
          return Measure.liveMegabytes() - without;
        });
  }

  /** Milliseconds for a frame of a scrolling map. */
  public static Contender tiles(int side, double zoom, int frames) {
    return frames(new Rig(() -> new ScrollingMap(side, false, zoom)), frames);
  }

  /** Milliseconds for a frame of the swarm. */
  public static Contender sprites(int frames) {
    return frames(new Rig(SpinningSprites::new), frames);
  }

  /** Opens a real window, shows a small level and says so. */
  public static void startUp(Runnable shown) {
    Supplier<Scene> level =
        () -> {
          Scene scene = new ScrollingMap(Maps.HUNDREDTH, false, 1);
          scene.once(
              Scene.Initialized.class,
              ready -> scene.engine().once(Engine.PostFrame.class, first -> shown.run()));
          return scene;
        };
    Rig.builder().scene("level", level).run();
  }

  private static Contender frames(Rig rig, int frames) {
    return new Drawing(rig.enter("work"), ready -> Measure.millis(frames, ready::frame));
  }

  @Override
  public double round() {
    return round.applyAsDouble(rig);
  }

  @Override
  public float[] outcome() {
    return rig.picture();
  }
}
