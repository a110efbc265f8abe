package dev.inlay.graphics;

import dev.inlay.geom.Rect;

/**
 * Something that can be drawn. An entity shows one through its {@link Graphics}, and a hook draws
 * one with {@link Draw#graphic}. Making one needs no GPU, and none has to be disposed of. The
 * engine's own can be shared between any number of entities.
 */
public interface Graphic {
  /** The bounds of a graphic that may draw anywhere. It is never culled, anchored or picked. */
  Rect UNBOUNDED = new Rect(-1e18, -1e18, 2e18, 2e18);

  /**
   * The rectangle, in the graphic's own coordinates, that holds all it draws. It is asked for in
   * every frame, so keep it rather than making it anew.
   */
  Rect bounds();

  /** Draws the graphic in its own coordinates. Changes to the context are undone afterwards. */
  void draw(Draw draw);

  /**
   * Whether an entity places this graphic by its {@linkplain Graphics#setAnchor anchor}, as by
   * default. If not, the graphic's coordinates are the entity's.
   */
  default boolean isAnchored() {
    return true;
  }

  /**
   * The graphic that takes this one's place after an asset was reloaded: itself, unless it was made
   * from {@code before}.
   */
  default Graphic reloaded(Object before, Object after) {
    return this;
  }
}
