package dev.inlay;

import dev.inlay.camera.View;
import dev.inlay.camera.internal.SceneViews;
import dev.inlay.geom.Rect;
import java.util.List;

/**
 * The views of a scene. It starts with one, which shows {@link Scene#camera} on the whole screen.
 *
 * <pre>{@code
 * Views views = Views.of(this);
 * views.main().setArea(new Rect(0, 0, 160, 180));
 * camera().follow(first);
 * views.add(new Rect(160, 0, 160, 180)).camera().follow(second);
 * }</pre>
 *
 * <p>The scene's draw hooks and draw systems run once for each view. Screen elements are drawn
 * once, above all views.
 */
public final class Views {
  private final SceneViews views;

  private Views(SceneViews views) {
    this.views = views;
  }

  /** The views of this scene. */
  public static Views of(Scene scene) {
    return new Views(scene.world().service(SceneViews.class));
  }

  /** The view of the scene's own camera. */
  public View main() {
    return views.main;
  }

  /** Adds a view on a part of the screen, above those there are. */
  public View add(Rect area) {
    return views.add(area);
  }

  /** Adds a view that is drawn into a {@linkplain View#graphic graphic} of this many pixels. */
  public View addOffscreen(int width, int height) {
    return views.addOffscreen(width, height);
  }

  /** The views in the order added, the main one first. */
  public List<View> all() {
    return List.copyOf(views.all());
  }

  /** The view that a draw hook or a draw system is running for, and otherwise the main one. */
  public View current() {
    return views.current;
  }
}
