package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.texture.Region;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The renderer's side of the {@code Graphics} component. The two are one object, so that drawing an
 * entity touches as little memory as it can.
 */
public abstract class Drawable {
  /** What few entities change, kept out of the way of those that do not. */
  protected static final class Look {
    private static final Look PLAIN = new Look();

    public BlendMode blend = BlendMode.NORMAL;
    public List<Effect> effects = List.of();
    public @Nullable ShaderMaterial material;
    public Vec offset = Vec.ZERO;
    public double sortOffset;

    private Look() {}
  }

  /** The middle, where graphics are anchored by default. */
  protected static final Vec CENTER = new Vec(0.5, 0.5);

  protected @Nullable Entity owner;
  protected @Nullable Graphic graphic;
  protected Vec anchor = CENTER;
  protected int tint = Argb.WHITE;
  protected double opacity = 1;
  protected boolean visible = true;
  protected boolean flipX;
  protected boolean flipY;
  protected boolean sortedByY;

  Look look = Look.PLAIN;

  @Nullable RenderWorld stage;

  /** Where the entity has a parent or is in screen space; else absent. */
  @Nullable AncestorCache lineage;

  /** Where all that shows is one plainly drawn region: that region, its rectangle and colour. */
  @Nullable Region region;

  float left;
  float top;
  float width;
  float height;
  float radius;
  int color;

  /** Its place in the draw order, when that was last worked out. */
  int rank;

  boolean listed;
  boolean ticking;

  /** Nothing shows at first. */
  protected Drawable() {}

  /** Moves the playhead on. */
  protected abstract void advance(double dt);

  /** Whether {@link #advance} has anything to do. */
  protected abstract boolean isTimed();

  /** The playhead's time in seconds, at this fraction of the latest step. */
  protected abstract double time(double fraction);

  /** What to draw for {@link #graphic}: for an animation its frame, or nothing once it is over. */
  protected abstract @Nullable Graphic shown();

  /** The seldom-changed settings, to read. */
  protected final Look look() {
    return look;
  }

  /** The seldom-changed settings, to change. */
  protected final Look ownLook() {
    if (look == Look.PLAIN) {
      look = new Look();
    }
    return look;
  }

  /** Notes that {@link #graphic} is another one now. */
  protected final void graphicChanged(@Nullable Graphic before) {
    if (before != graphic && before instanceof TileGraphic tiles) {
      tiles.release();
    }
    if (stage != null) {
      stage.tickIfTimed(this);
      if (before instanceof TileGraphic || graphic instanceof TileGraphic) {
        stage.orderChanged();
      }
    }
  }

  /** Notes that {@link #sortedByY} has changed. */
  protected final void sortingChanged() {
    if (stage != null) {
      stage.orderChanged();
    }
  }

  /** Notes that what shows needs the general path. */
  protected final void showGeneral() {
    region = null;
    restamp();
  }

  /** Notes that what shows is this region, stretched to {@code bounds} and mirrored so. */
  protected final void showRegion(
      Region shown, Rect bounds, boolean mirrorX, boolean mirrorY, int argb) {
    color = Argb.faded(Argb.times(tint, argb), opacity);
    if (!visible
        || color >>> 24 == 0
        || shown.width() * shown.height() == 0
        || look.blend != BlendMode.NORMAL
        || look.material != null
        || !look.effects.isEmpty()) {
      showGeneral();
      return;
    }
    region = shown;
    boolean backward = mirrorX != flipX;
    boolean upward = mirrorY != flipY;
    double scaleX = (backward ? -bounds.width() : bounds.width()) / shown.canvasWidth();
    double scaleY = (upward ? -bounds.height() : bounds.height()) / shown.canvasHeight();
    double x = look.offset.x() + ((backward ? 1 : 0) - anchor.x()) * bounds.width();
    double y = look.offset.y() + ((upward ? 1 : 0) - anchor.y()) * bounds.height();
    left = (float) (x + shown.offsetX() * scaleX);
    top = (float) (y + shown.offsetY() * scaleY);
    width = (float) (shown.width() * scaleX);
    height = (float) (shown.height() * scaleY);
    double reachX = Math.max(Math.abs(left), Math.abs(left + width));
    double reachY = Math.max(Math.abs(top), Math.abs(top + height));
    radius = (float) Math.sqrt(reachX * reachX + reachY * reachY);
    restamp();
  }

  /** Where x = 0 of a graphic with these bounds lies in the entity's coordinates. */
  private double originX(Graphic drawn, Rect bounds) {
    double shift = isPinned(drawn, bounds) ? -bounds.x() - anchor.x() * bounds.width() : 0;
    return look.offset.x() + shift + (flipX ? bounds.x() + bounds.right() : 0);
  }

  /** Where y = 0 of a graphic with these bounds lies in the entity's coordinates. */
  private double originY(Graphic drawn, Rect bounds) {
    double shift = isPinned(drawn, bounds) ? -bounds.y() - anchor.y() * bounds.height() : 0;
    return look.offset.y() + shift + (flipY ? bounds.y() + bounds.bottom() : 0);
  }

  /** Where a rectangle of a graphic lies in the entity's coordinates. */
  protected final Rect placed(Graphic drawn, Rect part) {
    Rect bounds = drawn.bounds();
    return new Rect(
        originX(drawn, bounds) + (flipX ? -part.right() : part.x()),
        originY(drawn, bounds) + (flipY ? -part.bottom() : part.y()),
        part.width(),
        part.height());
  }

  /** Goes from the entity's coordinates to those of a graphic with these bounds. */
  final void enter(DrawState state, Graphic drawn, Rect bounds) {
    state.concat(
        flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, originX(drawn, bounds), originY(drawn, bounds));
  }

  final boolean isShowing() {
    return lineage == null ? visible : lineage.isVisible();
  }

  private void restamp() {
    if (stage != null) {
      stage.restamp(this);
    }
  }

  static boolean isUnbounded(Rect bounds) {
    return bounds.width() >= Graphic.UNBOUNDED.width();
  }

  private static boolean isPinned(Graphic drawn, Rect bounds) {
    return drawn.isAnchored() && !isUnbounded(bounds);
  }
}
