package dev.inlay.benchmarks.ours;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Replay;
import dev.inlay.benchmarks.work.WorkFolder;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.testing.TestGame;
import java.util.List;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL11C;

/** An engine with default options that draws offscreen, and whose frames are run by hand. */
public final class Rig implements Replay.Restartable {
  private final TestGame game;

  /** A game of one scene, which is loaded but has run no frame. */
  public Rig(Supplier<Scene> scene) {
    this(builder().scene("game", scene));
  }

  Rig(EngineBuilder builder) {
    game = TestGame.of(builder, Output.OFFSCREEN);
  }

  static EngineBuilder builder() {
    return Engine.builder()
        .resolution(Display.WIDTH, Display.HEIGHT)
        .assets(AssetRoot.folder(WorkFolder.PATH));
  }

  /** Runs the frame that loads a scene and first draws it. */
  void enter(String scene) {
    game.engine().goTo(scene);
    frame();
  }

  @Override
  public void restart() {
    game.scene().restart();
  }

  @Override
  public void frame() {
    game.step();
    GL11C.glFinish();
  }

  @Override
  public Image screenshot() {
    return game.screenshot();
  }

  @Override
  public List<Observation> state() {
    return game.scene() instanceof Observable scene ? scene.state() : List.of();
  }
}
