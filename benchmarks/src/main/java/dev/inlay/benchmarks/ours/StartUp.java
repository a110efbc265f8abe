package dev.inlay.benchmarks.ours;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.FirstFrame;
import dev.inlay.benchmarks.work.Maps;

/** The game whose start is timed. It shows a small level in a real window, and plays no sound. */
public final class StartUp {
  private StartUp() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Rig.builder().scene("level", StartUp::level).run();
  }

  private static Scene level() {
    Scene scene = new ScrollingMap(Maps.HUNDREDTH, false, 1);
    scene.once(
        Scene.Initialized.class,
        ready -> scene.engine().once(Engine.PostFrame.class, first -> report(scene)));
    return scene;
  }

  private static void report(Scene scene) {
    FirstFrame.reportShown();
    // Whether the first frame has run a step, and so has scrolled, depends on the real clock.
    double start = Maps.scroll(0, Maps.HUNDREDTH, 1);
    scene.camera().setPosition(start, start);
    FirstFrame.reportPicture(scene.engine().screenshot());
    scene.engine().stop();
  }
}
