package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one {@code Graphics} component, as the renderer reads them. Whoever changes a field
 * then calls the method that its comment names, or else {@link #changed}.
 */
public final class Drawable {
  private static final Vec CENTER = new Vec(0.5, 0.5);

  /** The component that these values belong to. */
  public final Graphics component;

  /** The graphic in use; see {@link #graphicChanged}. */
  public @Nullable Graphic graphic;

  /** What to draw for {@link #graphic}: an animation's frame, or nothing once it is over. */
  public @Nullable Graphic shown;

  /** Present if {@link #shown} is a sprite. */
  public @Nullable SpriteData sprite;

  /** Present if {@link #shown} has parallax. */
  public @Nullable Scrolling scrolling;

  public Vec anchor = CENTER;
  public Vec offset = Vec.ZERO;
  public int tint = Argb.WHITE;
  public boolean flipX;
  public boolean flipY;
  public BlendMode blend = BlendMode.NORMAL;
  public List<Effect> effects = List.of();
  public @Nullable ShaderMaterial material;

  // Children inherit these; see inheritedChanged().
  public double opacity = 1;
  public boolean visible = true;
  public @Nullable Rect childClip;

  // See orderChanged().
  public boolean sortedByY;
  public double sortOffset;

  /** Whether a game has set {@link #sortOffset}. Until then it follows {@link #standing}. */
  public boolean sortOffsetChosen;

  /** The latest graphic that knew where its foot is. */
  private @Nullable Standing standing;

  /** Whether the entity is only a part of its parent's picture, as a map's layer is. */
  public boolean partOfParent;

  @Nullable Timeline timeline;

  /** The world that draws it, and the row of its entity there. */
  @Nullable RenderWorld world;

  int row;

  /** Its place in its world's {@link AnimationSystem}, or -1. */
  int timelineIndex = -1;

  private @Nullable Entity owner;

  /** The values of a component that shows nothing yet. */
  public Drawable(Graphics component) {
    this.component = component;
  }

  /** The values of an entity's graphics, if it has that component. */
  public static @Nullable Drawable of(Entity entity) {
    return (Drawable) PoseRow.of(entity.transform()).drawable;
  }

  /** The entity that carries the component, if one does. */
  public @Nullable Entity owner() {
    return owner;
  }

  /** Notes that an entity has been given the component. */
  public void attach(Entity entity) {
    owner = entity;
    PoseRow.of(entity.transform()).drawable = this;
  }

  /** Notes that an entity has lost the component. */
  public void detach(Entity entity) {
    if (of(entity) == this) {
      PoseRow.of(entity.transform()).drawable = null;
    }
    owner = owner == entity ? null : owner;
  }

  /** Has each step advance this timeline from now on. */
  public void animateBy(Timeline clock) {
    timeline = clock;
    if (world != null) {
      world.animations.add(this);
    }
  }

  /** Notes a change to how the entity itself looks. */
  public void changed() {
    if (world != null) {
      world.sprites.write(row);
    }
  }

  /** Notes a change to the anchor or the offset. */
  public void placementChanged() {
    findFoot();
    changed();
  }

  /** Notes a change that the entity's descendants show too. */
  public void inheritedChanged() {
    if (world != null) {
      world.sprites.writeSubtree(row);
    }
  }

  /** Notes a change to how the entity is sorted. */
  public void orderChanged() {
    if (world != null) {
      world.invalidate(row);
    }
  }

  /** Notes that {@link #graphic} has taken the place of another. */
  public void graphicChanged(@Nullable Graphic before) {
    if (before != graphic && before instanceof TileGraphic tiles) {
      tiles.release();
    }
    if (graphic instanceof Standing withFoot) {
      standing = withFoot;
      findFoot();
    }
    if ((before == null) != (graphic == null)
        || before instanceof TileGraphic
        || graphic instanceof TileGraphic) {
      orderChanged();
    }
  }

  /** Where a rectangle of a graphic lies in the entity's coordinates. */
  public Rect placed(Graphic drawn, Rect part) {
    Rect bounds = drawn.bounds();
    return new Rect(
        originX(drawn, bounds) + (flipX ? -part.right() : part.x()),
        originY(drawn, bounds) + (flipY ? -part.bottom() : part.y()),
        part.width(),
        part.height());
  }

  /** Goes from the entity's coordinates to those of a graphic with these bounds. */
  void enter(DrawState state, Graphic drawn, Rect bounds) {
    state.concat(
        flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, originX(drawn, bounds), originY(drawn, bounds));
  }

  /** The seconds that its animation has played, at this fraction of the latest step. */
  double timeAt(double fraction) {
    return timeline == null ? 0 : timeline.timeAt(fraction);
  }

  private void findFoot() {
    if (standing != null && !sortOffsetChosen) {
      sortOffset = offset.y() + (0.5 - anchor.y()) * standing.bounds().height() + standing.foot();
      orderChanged();
    }
  }

  static boolean isUnbounded(Rect bounds) {
    return bounds.width() >= Graphic.UNBOUNDED.width();
  }

  private double originX(Graphic drawn, Rect bounds) {
    double shift = isAnchored(drawn, bounds) ? -bounds.x() - anchor.x() * bounds.width() : 0;
    return offset.x() + shift + (flipX ? bounds.x() + bounds.right() : 0);
  }

  private double originY(Graphic drawn, Rect bounds) {
    double shift = isAnchored(drawn, bounds) ? -bounds.y() - anchor.y() * bounds.height() : 0;
    return offset.y() + shift + (flipY ? bounds.y() + bounds.bottom() : 0);
  }

  private static boolean isAnchored(Graphic drawn, Rect bounds) {
    return drawn.isAnchored() && !isUnbounded(bounds);
  }
}
