package dev.inlay.camera.internal;

import dev.inlay.camera.View;
import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.PostProcessors;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.material.PostProcessorList;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.scene.ScenePass;
import dev.inlay.graphics.internal.scene.Viewpoint;
import dev.inlay.image.Color;
import dev.inlay.input.internal.PointerView;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A view as its scene steps it, draws it and picks through it. */
public final class SceneView implements View, PointerView {
  final FollowTracker tracker;
  final Viewpoint viewpoint = new Viewpoint();

  private final SceneViews views;
  private final SceneCamera camera;
  private final PixelRounding rounding;
  private final PostProcessors postProcessors = new PostProcessorList();
  private final @Nullable ViewGraphic graphic;
  private @Nullable Rect area;
  private @Nullable Predicate<? super Entity> filter;
  private @Nullable Color background;
  private boolean enabled = true;
  private boolean pickable;
  private boolean aimed;

  /** A view that draws into a graphic or, without one, on the whole screen. */
  SceneView(SceneViews views, int index, @Nullable ViewGraphic graphic) {
    this.views = views;
    this.graphic = graphic;
    viewpoint.index = index;
    area = graphic == null ? null : graphic.bounds();
    pickable = graphic == null;
    camera =
        new SceneCamera(
            this::area,
            () -> area == null ? views.cameraStart.get() : area.center(),
            views.world::isPaused);
    tracker = new FollowTracker(camera, views.drawn, views.world.service(Poses.class));
    rounding = new PixelRounding(camera, tracker, views.drawn);
  }

  @Override
  public SceneCamera camera() {
    return camera;
  }

  @Override
  public Rect area() {
    return area == null ? views.screen.get().visibleArea() : area;
  }

  @Override
  public void setArea(Rect newArea) {
    requireOnScreen();
    if (!(newArea.width() > 0 && newArea.height() > 0)
        || !Double.isFinite(newArea.right() + newArea.bottom())) {
      throw Arguments.invalid("view's area", "finite and not empty", newArea);
    }
    area = newArea;
  }

  @Override
  public void clearArea() {
    requireOnScreen();
    area = null;
  }

  @Override
  public Graphic graphic() {
    if (graphic == null) {
      throw new IllegalStateException(
          "This view is drawn to the screen, so it has no graphic. Make one with addOffscreen.");
    }
    return graphic;
  }

  @Override
  public void setFilter(Predicate<? super Entity> test) {
    filter = Objects.requireNonNull(test, "test");
    viewpoint.filter = views.drawn.rowsPassing(test);
  }

  @Override
  public void clearFilter() {
    filter = null;
    viewpoint.filter = null;
  }

  @Override
  public void setBackground(Color color) {
    background = Objects.requireNonNull(color, "color");
  }

  @Override
  public PostProcessors postProcessors() {
    return postProcessors;
  }

  @Override
  public boolean isEnabled() {
    return enabled;
  }

  @Override
  public void setEnabled(boolean newEnabled) {
    enabled = newEnabled;
  }

  @Override
  public boolean isPickable() {
    return pickable;
  }

  @Override
  public void setPickable(boolean newPickable) {
    pickable = newPickable;
  }

  @Override
  public Affine drawnTransform() {
    return aimed ? viewpoint.view : camera.viewAt(1);
  }

  @Override
  public Vec drawnPosition(Entity entity) {
    return views.drawn.drawnTransform(entity, viewpoint).apply(Vec.ZERO);
  }

  @Override
  public void remove() {
    views.remove(this);
    enabled = false;
  }

  @Override
  public boolean covers(Vec screenPoint) {
    if (!pickable) {
      return false;
    }
    return graphic == null
        ? enabled && area().contains(screenPoint)
        : graphic.covers(views.screen.get().screenToFramebuffer(screenPoint));
  }

  @Override
  public Vec toWorld(Vec screenPoint) {
    return camera.toWorld(
        graphic == null
            ? screenPoint
            : graphic.fromFramebuffer(views.screen.get().screenToFramebuffer(screenPoint)));
  }

  @Override
  public Affine transform() {
    return camera.steadyViewAt(1);
  }

  @Override
  public boolean shows(Entity entity) {
    return filter == null || filter.test(RenderWorld.filteredAs(entity));
  }

  /** Whether it draws into a graphic. */
  public boolean isOffscreen() {
    return graphic != null;
  }

  /** Works out how a frame sees the world, before anything of the frame is drawn. */
  void beginFrame(Renderer renderer, double fraction) {
    aimed = true;
    viewpoint.fraction = fraction;
    viewpoint.area = area;
    if (graphic == null) {
      Screen screen = views.screen.get();
      rounding.setGrid(screen.visibleArea(), screen.viewport());
    } else {
      graphic.onScreen = false;
      rounding.setGrid(graphic.bounds(), graphic.bounds());
    }
    rounding.aim(viewpoint, area(), renderer.sampling() == Sampling.SMOOTH);
  }

  /** Has a drawing done in the view's own place: on the screen, or in its cleared graphic. */
  public void draw(Renderer renderer, Consumer<ScenePass> drawing) {
    if (graphic == null) {
      drawing.accept(renderer.aim(views.drawn, viewpoint));
      return;
    }
    graphic.beingPainted = true;
    try {
      renderer.drawInto(graphic.pixels, views.drawn, viewpoint, drawing);
    } finally {
      graphic.beingPainted = false;
    }
  }

  /** Aims the pass through the view's camera, but lets it draw on the whole screen. */
  public ScenePass aimUnclipped(Renderer renderer) {
    Rect own = viewpoint.area;
    viewpoint.area = null;
    ScenePass pass = renderer.aim(views.drawn, viewpoint);
    viewpoint.area = own;
    return pass;
  }

  /** Fills the view with its background. The main view lies on the cleared frame already. */
  public void drawBackground(Renderer renderer, ScenePass pass) {
    if (background != null || viewpoint.index != 0) {
      pass.fill(background == null ? renderer.background() : background);
    }
  }

  private void requireOnScreen() {
    if (graphic != null) {
      throw new IllegalStateException(
          "An offscreen view has no area on the screen. Move the entity that shows its graphic.");
    }
  }
}
