package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.EngineExtension;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.resource.internal.Prefetch;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Makes the first scene and reads its files while the window opens, which takes longer than most
 * levels do. That is only done where none of the game's code would run in between.
 */
public final class EarlyLoading {
  /** As long as a later switch holds the old picture rather than flash a progress bar. */
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private @Nullable Scene scene;
  private @Nullable Prefetch files;

  public void makeFirstScene(EngineOptions options, SceneRegistry scenes, EngineContent content) {
    if (!scenes.names().isEmpty()
        && options.extensions.isEmpty()
        && content.plugins.extensions(EngineExtension.class).isEmpty()) {
      String name = options.firstScene == null ? scenes.names().get(0) : options.firstScene;
      scene = scenes.entry(name).makeAhead();
    }
  }

  public void readFiles(EngineContent content) {
    if (scene != null) {
      files = new Prefetch(SceneRuntime.of(scene).loader, content.store);
      scene = null;
    }
  }

  /** Gives the files a moment more, and holds them until the scene has taken over. */
  public void handOver(Engine engine) {
    Prefetch held = files;
    if (held != null) {
      held.await(PATIENCE);
      engine.once(SceneSwitch.Swapped.class, first -> held.close());
    }
  }
}
