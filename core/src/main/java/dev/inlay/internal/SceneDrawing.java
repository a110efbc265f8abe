package dev.inlay.internal;

import dev.inlay.DrawSystem;
import dev.inlay.camera.internal.SceneView;
import dev.inlay.camera.internal.SceneViews;
import dev.inlay.ecs.World;
import dev.inlay.event.EventSource;
import dev.inlay.event.Subscription;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.Band;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.scene.ScenePass;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The order in which a scene's views, hooks, draw systems and entities are drawn. */
public final class SceneDrawing {
  /** Marks a system that draws between the world and the screen elements. */
  public record AfterWorld(DrawSystem system) implements DrawSystem {
    @Override
    public void draw(Draw draw) {
      system.draw(draw);
    }

    @Override
    public int priority() {
      return system.priority();
    }
  }

  private enum Stage {
    BEFORE_WORLD,
    AFTER_WORLD,
    AFTER_SCREEN_ELEMENTS
  }

  private record Entry(DrawSystem system, Stage stage, int priority) {}

  private final World world;
  private final RenderWorld drawn;
  private final SceneViews views;
  private final EventSource scene;
  private final SceneHooks hooks;
  private Entry[] systems = {};

  /** The systems of the frame that is being drawn. */
  private Entry[] running = {};

  SceneDrawing(World world, SceneViews views, EventSource scene, SceneHooks hooks) {
    this.world = world;
    this.views = views;
    this.scene = scene;
    this.hooks = hooks;
    drawn = RenderWorld.install(world);
  }

  Subscription add(DrawSystem system) {
    int priority = system.priority();
    Stage stage =
        system instanceof AfterWorld
            ? Stage.AFTER_WORLD
            : priority < 0 ? Stage.BEFORE_WORLD : Stage.AFTER_SCREEN_ELEMENTS;
    systems =
        Stream.concat(Arrays.stream(systems), Stream.of(new Entry(system, stage, priority)))
            .sorted(Comparator.comparingInt(Entry::priority))
            .toArray(Entry[]::new);
    return () ->
        systems =
            Arrays.stream(systems).filter(each -> each.system != system).toArray(Entry[]::new);
  }

  void draw(Renderer renderer, double fraction) {
    world.settle();
    running = systems;
    List<SceneView> all = views.beginFrame(renderer, fraction);
    try {
      drawEach(all, true, renderer, pass -> drawTop(renderer, drawWorld(renderer, pass)));
      drawEach(all, false, renderer, pass -> drawWorld(renderer, pass));
      views.current = views.main;
      if (!anyOnScreen(all)) {
        drawn.update();
      }
      views.main.aimUnclipped(renderer).draw(Band.HUD);
      drawEach(all, false, renderer, pass -> drawTop(renderer, pass));
      // What the engine draws next asks the main view where entities are.
      views.main.aimUnclipped(renderer);
    } finally {
      views.current = views.main;
    }
  }

  private static boolean anyOnScreen(List<SceneView> all) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isEnabled() && !all.get(i).isOffscreen()) {
        return true;
      }
    }
    return false;
  }

  private void drawEach(
      List<SceneView> all, boolean offscreen, Renderer renderer, Consumer<ScenePass> drawing) {
    for (int i = 0; i < all.size(); i++) {
      SceneView view = all.get(i);
      if (view.isEnabled() && view.isOffscreen() == offscreen) {
        views.current = view;
        view.draw(renderer, drawing);
      }
    }
  }

  /** Draws all of the current view that lies beneath the screen elements. */
  private ScenePass drawWorld(Renderer renderer, ScenePass pass) {
    SceneView view = views.current;
    view.drawBackground(renderer, pass);
    pass.inWorld();
    scene.emit(renderer.preDraw());
    hooks.onPreDraw(pass.inWorld());
    run(Stage.BEFORE_WORLD, pass);
    world.settle();
    drawn.update();
    if (!view.isOffscreen()) {
      pass.draw(Band.BACKDROP);
    }
    pass.draw(Band.WORLD);
    run(Stage.AFTER_WORLD, pass);
    pass.postProcess(view.postProcessors().materials());
    return pass;
  }

  /** Draws all of the current view that lies above the screen elements. */
  private void drawTop(Renderer renderer, ScenePass pass) {
    run(Stage.AFTER_SCREEN_ELEMENTS, pass);
    pass.inWorld();
    scene.emit(renderer.postDraw());
    hooks.onPostDraw(pass.inWorld());
  }

  private void run(Stage stage, ScenePass pass) {
    for (Entry entry : running) {
      if (entry.stage == stage) {
        entry.system.draw(pass.inWorld());
      }
    }
  }
}
