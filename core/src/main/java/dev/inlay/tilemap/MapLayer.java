package dev.inlay.tilemap;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.level.Layer;
import dev.inlay.level.LayerStyle;
import dev.inlay.level.Level;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A layer of a {@link TileMap} in play. What is set here overrides the editor's value, for this map
 * alone and also after a live reload. Setting a group affects the layers in it.
 */
public sealed class MapLayer permits MapTileLayer {
  /** Where a layer of a level goes in a map. */
  record Placement(Level level, Vec levelOrigin, Layer data, @Nullable MapLayer group, double z) {}

  final TileMap map;

  // These count the groups around the layer, and are fields because each frame reads them.
  double shownX;
  double shownY;
  double shownZ;
  double shownOpacity;
  boolean shown;
  Color shownTint = Color.WHITE;
  Vec shownParallax = Vec.ONE;

  /** The point of the map at which the view's centre finds the layer unmoved by parallax. */
  Vec parallaxOrigin = Vec.ZERO;

  /** Grows whenever the whole layer may have come to look different. */
  long revision;

  /** Draws a tile layer or an image layer. */
  @Nullable Entity picture;

  private Placement placement;
  private @Nullable Boolean visible;
  private @Nullable Double opacity;
  private @Nullable Color tint;
  private @Nullable Vec offset;
  private @Nullable Vec parallax;
  private @Nullable Double z;
  private @Nullable Boolean solid;
  private @Nullable Boolean oneWay;

  MapLayer(TileMap map, Placement placement) {
    this.map = map;
    this.placement = placement;
  }

  /** The name given in the editor. */
  public final String name() {
    return data().name();
  }

  /** The layer as it was loaded, with its class and properties. */
  public final Layer data() {
    return placement.data();
  }

  /** The level that it belongs to: the map's own or, in a world, one of its parts. */
  public final Level level() {
    return placement.level();
  }

  /** The group that it is in, if any. */
  public final Optional<MapLayer> group() {
    return Optional.ofNullable(placement.group());
  }

  /** Whether it is drawn, provided that its groups are. */
  public final boolean isVisible() {
    return visible == null ? style().isVisible() : visible;
  }

  /** Shows or hides it. It stays solid, and the entities that spawners made stay visible. */
  public final void setVisible(boolean newVisible) {
    visible = newVisible;
    map.layerChanged(this);
  }

  /** From 0 for clear to 1 for opaque. */
  public final double opacity() {
    return opacity == null ? style().opacity() : opacity;
  }

  /** Fades it; the value must be from 0 to 1. */
  public final void setOpacity(double newOpacity) {
    if (!(newOpacity >= 0 && newOpacity <= 1)) {
      throw Arguments.invalid("opacity", this, "from 0 to 1", newOpacity);
    }
    opacity = newOpacity;
    map.layerChanged(this);
  }

  /** The colour that its pixels are multiplied by. */
  public final Color tint() {
    return tint == null ? style().tint() : tint;
  }

  /** Tints it; white leaves it as it is. */
  public final void setTint(Color newTint) {
    tint = Objects.requireNonNull(newTint, "tint");
    map.layerChanged(this);
  }

  /** How far it is moved within its group or level. */
  public final Vec offset() {
    return offset == null ? style().offset() : offset;
  }

  /** Moves it, with its colliders and the entities that came from it. */
  public final void setOffset(Vec newOffset) {
    if (!newOffset.isFinite()) {
      throw Arguments.invalid("offset", this, "finite", newOffset);
    }
    offset = newOffset;
    map.layerChanged(this);
  }

  /** How fast it scrolls on each axis: 1 with the level, 0 not at all. */
  public final Vec parallax() {
    return parallax == null ? style().parallax() : parallax;
  }

  /** Sets how fast it scrolls. That moves its picture only, never its colliders. */
  public final void setParallax(Vec newParallax) {
    if (!newParallax.isFinite()) {
      throw Arguments.invalid("parallax", this, "finite", newParallax);
    }
    parallax = newParallax;
    map.layerChanged(this);
  }

  /**
   * Its depth. Layers are 1 apart, so an actor at {@code z() + 0.5} is between this one and the
   * next. They count up to -1, behind an actor that sets no z; but in a level that states a z
   * anywhere they count from 0.
   */
  public final double z() {
    return shownZ;
  }

  /** Moves it, with the entities that came from it, to another depth. */
  public final void setZ(double newZ) {
    Arguments.finite("z", this, newZ);
    z = newZ;
    map.layerChanged(this);
  }

  /** Whether its tiles, or its objects that have no spawner, block bodies. */
  public final boolean isSolid() {
    return solid == null
        ? data().isSolid() || group().filter(MapLayer::isSolid).isPresent()
        : solid;
  }

  /** Makes it block bodies or let them pass, at once. */
  public final void setSolid(boolean newSolid) {
    solid = newSolid;
    map.collisionChanged();
  }

  /** Whether, if solid, it holds only what lands on it, as the property {@code oneway} asks. */
  public final boolean isOneWay() {
    return oneWay == null
        ? CollisionShapes.isMarkedOneWay(data()) || group().filter(MapLayer::isOneWay).isPresent()
        : oneWay;
  }

  /** Lets bodies pass through it from below and from the sides. */
  public final void setOneWay(boolean newOneWay) {
    oneWay = newOneWay;
    map.collisionChanged();
  }

  @Override
  public final String toString() {
    return data().toString();
  }

  /** Where the layer's pixel (0, 0) is in the map. */
  final Vec origin() {
    return Vec.of(shownX, shownY);
  }

  /** Whether a game has set its offset, as it would do again and again to scroll it. */
  final boolean isMovedInPlay() {
    MapLayer group = placement.group();
    return offset != null || (group != null && group.isMovedInPlay());
  }

  final boolean isTinted() {
    return shownTint.toArgb() != Color.WHITE.toArgb();
  }

  /**
   * Whether its blend mode may work from a copy of what lies beneath, which one draw call cannot
   * renew.
   */
  final boolean readsBackdrop() {
    BlendMode mode = style().blendMode();
    return mode != BlendMode.NORMAL && mode != BlendMode.SCREEN;
  }

  /** Whether this is the other layer, or is somewhere inside it. */
  final boolean isWithin(MapLayer other) {
    MapLayer group = placement.group();
    return equals(other) || (group != null && group.isWithin(other));
  }

  final Vec levelOrigin() {
    return placement.levelOrigin();
  }

  final void place(Placement newPlacement) {
    placement = newPlacement;
  }

  /** Works out the fields that count the groups, whose own must be up to date. */
  final void inherit() {
    MapLayer group = placement.group();
    Vec origin = offset().plus(group == null ? placement.levelOrigin() : group.origin());
    parallaxOrigin = placement.levelOrigin().plus(level().parallaxOrigin());
    revision++;
    shownX = origin.x();
    shownY = origin.y();
    shownZ =
        z != null
            ? z
            : placement.z()
                + (group == null || data().z().isPresent()
                    ? 0
                    : group.shownZ - group.placement.z());
    shown = isVisible() && (group == null || group.shown);
    shownOpacity = opacity() * (group == null ? 1 : group.shownOpacity);
    shownTint = group == null ? tint() : tint().times(group.shownTint);
    shownParallax = group == null ? parallax() : parallax().times(group.shownParallax);
  }

  private LayerStyle style() {
    return data().style();
  }
}
