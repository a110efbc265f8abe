package dev.inlay.camera.internal;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.input.internal.PointerView;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The views of one scene, in the order added. */
public final class SceneViews {
  /** The view of the scene's own camera. */
  public final SceneView main;

  /** The view that is being drawn, and otherwise the main one. */
  public SceneView current;

  final World world;
  final RenderWorld drawn;
  final Supplier<Screen> screen;
  final Supplier<Vec> cameraStart;

  private final BitSet indices = new BitSet();

  /** Replaced on each change, so that handlers may add and remove views during a loop over it. */
  private List<SceneView> all;

  /** A world's main view, whose camera looks at {@code cameraStart} until it is moved. */
  public SceneViews(World world, Supplier<Screen> screen, Supplier<Vec> cameraStart) {
    this.world = world;
    this.screen = screen;
    this.cameraStart = cameraStart;
    drawn = RenderWorld.install(world);
    main = new SceneView(this, 0, null);
    current = main;
    indices.set(0);
    all = List.of(main);
  }

  /** The views as they are now. */
  public List<SceneView> all() {
    return all;
  }

  /** Adds a view on a part of the screen. */
  public SceneView add(Rect area) {
    SceneView view = new SceneView(this, indices.nextClearBit(0), null);
    view.setArea(area);
    return enlist(view);
  }

  /** Adds a view that draws into a graphic. */
  public SceneView addOffscreen(int width, int height) {
    Arguments.size("view's size", width, height);
    return enlist(new SceneView(this, indices.nextClearBit(0), new ViewGraphic(width, height)));
  }

  /** Advances the cameras by one step. A {@code dt} of 0 places them with a cut. */
  public void update(double dt) {
    List<SceneView> views = all;
    for (int i = 0; i < views.size(); i++) {
      views.get(i).camera().update(dt);
    }
  }

  /** Notes what each camera follows, once everything has moved. */
  public void afterStep() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).tracker.afterStep();
    }
  }

  /** Works out how each view sees the world in a frame, and returns the frame's views. */
  public List<SceneView> beginFrame(Renderer renderer, double fraction) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).beginFrame(renderer, fraction);
    }
    return all;
  }

  /** The front one of the views that a pointer reaches the world through, or else the main one. */
  public PointerView at(Vec screenPoint) {
    SceneView found = main;
    for (int i = 1; i < all.size(); i++) {
      SceneView view = all.get(i);
      if ((view.isOffscreen() || !found.isOffscreen()) && view.covers(screenPoint)) {
        found = view;
      }
    }
    return found;
  }

  void remove(SceneView view) {
    WorldControl.of(world).requireGameThread();
    if (view == main) {
      throw new IllegalStateException(
          "A scene's main view cannot be removed. To hide it, call setEnabled(false).");
    }
    if (all.contains(view)) {
      all = all.stream().filter(other -> other != view).toList();
      indices.clear(view.viewpoint.index);
      // Frees what maps keep on the GPU for the view. The others build theirs again.
      drawn.release();
    }
  }

  private SceneView enlist(SceneView view) {
    WorldControl.of(world).requireGameThread();
    indices.set(view.viewpoint.index);
    all = Stream.concat(all.stream(), Stream.of(view)).toList();
    return view;
  }
}
