package dev.inlay.tilemap.internal.layer;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import org.jspecify.annotations.Nullable;

/**
 * A layer as drawing, collision and spawning read it. The fields that begin with "shown" count the
 * groups around the layer. Its {@code MapLayer} keeps them all up to date.
 */
public sealed class LayerState permits TileLayerState {
  /** The map that the layer is in. */
  public final Entity map;

  public Level level;
  public Layer data;

  /** Where the origin of {@link #level} is in the map. */
  public Vec levelOrigin = Vec.ZERO;

  public @Nullable LayerState group;
  public double shownX;
  public double shownY;
  public double shownZ;
  public double shownOpacity;
  public boolean shown;
  public Color shownTint = Color.WHITE;
  public Vec shownParallax = Vec.ONE;

  /** The point of the map at which the view's centre finds the layer unmoved by parallax. */
  public Vec parallaxOrigin = Vec.ZERO;

  /** Whether a game has set its offset, as it would do again and again to scroll it. */
  public boolean movedInPlay;

  /** Grows whenever the whole layer may have come to look different. */
  public long revision;

  /** Draws a tile layer or an image layer. */
  public @Nullable Entity picture;

  public LayerState(Entity map, Level level, Layer data) {
    this.map = map;
    this.level = level;
    this.data = data;
  }

  /** Where the layer's pixel (0, 0) is in the map. */
  public final Vec origin() {
    return Vec.of(shownX, shownY);
  }

  public final boolean isTinted() {
    return shownTint.toArgb() != Color.WHITE.toArgb();
  }

  /**
   * Whether its blend mode may work from a copy of what lies beneath, which one draw call cannot
   * renew.
   */
  public final boolean readsBackdrop() {
    BlendMode mode = data.style().blendMode();
    return mode != BlendMode.NORMAL && mode != BlendMode.SCREEN;
  }

  /** Whether this is the other layer, or is somewhere inside it. */
  public final boolean isWithin(LayerState other) {
    return equals(other) || (group != null && group.isWithin(other));
  }
}
