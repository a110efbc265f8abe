package dev.inlay.camera;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.PostProcessors;
import dev.inlay.image.Color;
import java.util.function.Predicate;

/**
 * A camera, and the place where its picture goes: a part of the screen, or a graphic. A scene's
 * {@code Views} hands them out.
 *
 * <pre>{@code
 * View map = Views.of(this).addOffscreen(64, 36);
 * map.camera().setZoom(0.1);
 * map.camera().follow(player);
 * add(new ScreenElement(Vec.of(4, 4))).graphics().use(map.graphic());
 * }</pre>
 *
 * <p>For an offscreen view, "the screen" in what {@link Camera} says means the view's graphic.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface View {
  /** Its own camera, which the scene advances in each step. */
  Camera camera();

  /** What it fills, in screen coordinates; for an offscreen view, the bounds of its graphic. */
  Rect area();

  /**
   * Moves it to a part of the screen. The camera's position is then drawn in the middle of that.
   *
   * @throws IllegalStateException if the view is offscreen
   */
  void setArea(Rect area);

  /**
   * Has it fill the whole screen, whatever size that takes, as the main view does at first.
   *
   * @throws IllegalStateException if the view is offscreen
   */
  void clearArea();

  /**
   * The live picture of an offscreen view, with its top left at the origin. It does not show in the
   * view itself.
   *
   * @throws IllegalStateException if the view is drawn to the screen
   */
  Graphic graphic();

  /**
   * Shows only the entities that pass a test, and lets pointers hit only those. The test is asked
   * in each frame about every entity that has graphics, children too; for a map's layers it is
   * asked about the map. Screen elements above the world are no part of any view.
   */
  void setFilter(Predicate<? super Entity> test);

  /** Shows all entities, as by default. */
  void clearFilter();

  /** Sets the colour behind its world, in place of the scene's. It may be transparent. */
  void setBackground(Color color);

  /** The materials that its picture goes through before screen elements are drawn. */
  PostProcessors postProcessors();

  /** Whether it is drawn in each frame, as by default. */
  boolean isEnabled();

  /** Starts or stops drawing it. Its camera goes on, and its graphic keeps the last picture. */
  void setEnabled(boolean enabled);

  /** Whether pointers reach the world through it: by default, unless it is offscreen. */
  boolean isPickable();

  /**
   * Sets whether a pointer over the view takes its world position from this camera, and hits what
   * this view shows. An offscreen view lies wherever its graphic was last drawn on the screen.
   */
  void setPickable(boolean pickable);

  /**
   * The transform from world to screen with which the present frame, or else the latest, draws the
   * view. Unlike {@link Camera#toScreen} it counts interpolation, shake and rounding to pixels.
   */
  Affine drawnTransform();

  /**
   * Where that frame draws an entity's position in this view, in world coordinates; for an entity
   * in screen space, in screen coordinates.
   */
  Vec drawnPosition(Entity entity);

  /**
   * Takes it out of its scene for good.
   *
   * @throws IllegalStateException if it is the main view
   */
  void remove();
}
