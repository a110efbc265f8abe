package dev.inlay.benchmarks.ours;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.SceneOptions;
import dev.inlay.benchmarks.work.Measure;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.testing.TestGame;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL11C;

/** An engine whose frames are run by hand. It starts in the scene "empty", and has one more. */
final class Rig {
  final TestGame game;

  Rig(Supplier<Scene> work) {
    game =
        TestGame.of(
            builder()
                .scene("empty", Scene::new)
                .scene("work", work, SceneOptions.DEFAULT.withUnload(true)),
            Output.OFFSCREEN);
  }

  static EngineBuilder builder() {
    // Nearest is how libGDX samples by default, so both do the same work for each pixel.
    return Engine.builder()
        .resolution(Measure.WIDTH, Measure.HEIGHT)
        .sampling(Sampling.NEAREST)
        .assets(AssetRoot.folder(Path.of("")));
  }

  /** Runs the frame that loads a scene and first draws it. */
  Rig enter(String scene) {
    game.engine().goTo(scene);
    frame();
    return this;
  }

  void frame() {
    game.step();
    GL11C.glFinish();
  }

  float[] picture() {
    Image shot = game.screenshot();
    return Measure.picture(shot::argb);
  }
}
