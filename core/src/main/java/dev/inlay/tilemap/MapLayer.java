package dev.inlay.tilemap;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Layer;
import dev.inlay.level.LayerStyle;
import dev.inlay.level.Level;
import dev.inlay.tilemap.internal.collision.CollisionShapes;
import dev.inlay.tilemap.internal.layer.LayerState;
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
  final LayerState state;

  private Placement placement;
  private @Nullable Boolean visible;
  private @Nullable Double opacity;
  private @Nullable Color tint;
  private @Nullable Vec offset;
  private @Nullable Vec parallax;
  private @Nullable Double z;
  private @Nullable Boolean solid;
  private @Nullable Boolean oneWay;

  MapLayer(TileMap map, Placement placement, LayerState state) {
    this.map = map;
    this.state = state;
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
    return state.shownZ;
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
    return state.origin();
  }

  final void place(Placement newPlacement) {
    placement = newPlacement;
    state.level = newPlacement.level();
    state.data = newPlacement.data();
  }

  /** Brings the state up to date. That of the layer's group must be so already. */
  final void inherit() {
    MapLayer outer = placement.group();
    LayerState group = outer == null ? null : outer.state;
    Vec origin = offset().plus(group == null ? placement.levelOrigin() : group.origin());
    state.group = group;
    state.levelOrigin = placement.levelOrigin();
    state.parallaxOrigin = placement.levelOrigin().plus(level().parallaxOrigin());
    state.revision++;
    state.movedInPlay = offset != null || (group != null && group.movedInPlay);
    state.shownX = origin.x();
    state.shownY = origin.y();
    state.shownZ =
        z != null
            ? z
            : placement.z()
                + (outer == null || data().z().isPresent() ? 0 : outer.z() - outer.placement.z());
    state.shown = isVisible() && (group == null || group.shown);
    state.shownOpacity = opacity() * (group == null ? 1 : group.shownOpacity);
    state.shownTint = group == null ? tint() : tint().times(group.shownTint);
    state.shownParallax = group == null ? parallax() : parallax().times(group.shownParallax);
  }

  private LayerStyle style() {
    return data().style();
  }
}
