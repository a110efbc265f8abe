package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Reloadable;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.graphics.internal.scene.Drawable;
import dev.inlay.graphics.internal.scene.Scrolling;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The component that makes an entity visible. It shows one graphic at a time, can hold others by
 * name, and says how it is drawn. Children inherit its opacity and visibility.
 */
public final class Graphics implements Component, Reloadable {
  final Drawable drawable = new Drawable(this);
  private @Nullable NamedGraphics named;
  private @Nullable Playhead playhead;

  /** A component that shows nothing yet. */
  public Graphics() {}

  /** A component that shows this graphic. */
  public Graphics(Graphic graphic) {
    use(graphic);
  }

  /** Shows a graphic. If it shows already, nothing changes. */
  public void use(Graphic next) {
    show(Objects.requireNonNull(next, "graphic"), null);
  }

  /** Shows the whole of an image. */
  public void use(Image image) {
    use(Sprite.of(image));
  }

  /** Makes a sheet's tags ready to {@link #play}, and plays the first; without tags, all frames. */
  public void use(SpriteSheet sheet) {
    if (!named().uses(sheet)) {
      named().use(sheet);
    } else if (drawable.graphic instanceof Animation playing && playing.sheet() == sheet) {
      return;
    }
    if (sheet.tags().isEmpty()) {
      use(Animation.of(sheet));
    } else {
      play(sheet.tags().get(0).name());
    }
  }

  /** Shows nothing. The named graphics stay. */
  public void clear() {
    show(null, null);
  }

  /** Keeps a graphic under a name, in place of any graphic or tag of that name. */
  public void add(String name, Graphic graphic) {
    named().add(Objects.requireNonNull(name, "name"), Objects.requireNonNull(graphic, "graphic"));
    if (name.equals(named().currentName)) {
      show(graphic, name);
    }
  }

  /** Forgets the graphic that was added under this name. If it shows, nothing does afterwards. */
  public void remove(String name) {
    named().remove(name);
    if (name.equals(named().currentName)) {
      clear();
    }
  }

  /**
   * Shows the graphic or tag with this name. If it shows already nothing changes, so this may be
   * called in every step; {@link Playhead#restart} plays it again.
   *
   * @throws IllegalArgumentException with the known names, if there is none
   */
  public void play(String name) {
    show(graphic(name), name);
  }

  /**
   * Uses a sheet and plays one of its tags. This too may be called in every step.
   *
   * @throws IllegalArgumentException with the sheet's tags, if it has none of this name
   */
  public void play(SpriteSheet sheet, String tag) {
    if (!named().uses(sheet)) {
      sheet.tag(tag);
      named().use(sheet);
    }
    play(tag);
  }

  /** The graphic or tag with this name. An unknown name is refused with the known ones. */
  public Graphic graphic(String name) {
    Graphic found = named().find(name);
    if (found == null) {
      throw Names.unknown("graphic or tag", name, drawable.owner(), names());
    }
    return found;
  }

  /** The graphic or tag with this name, if there is one. */
  public Optional<Graphic> findGraphic(String name) {
    return Optional.ofNullable(named().find(name));
  }

  /** The names that can be played. */
  public List<String> names() {
    return named().names();
  }

  /** The graphic that shows, if any. */
  public Optional<Graphic> current() {
    return Optional.ofNullable(drawable.graphic);
  }

  /** The name of the graphic that shows, if it was chosen by name. */
  public Optional<String> currentName() {
    return Optional.ofNullable(named == null ? null : named.currentName);
  }

  /** This entity's own position in its animation. */
  public Playhead playhead() {
    return ownPlayhead();
  }

  /** Where the graphic lies in the entity's coordinates; empty if none shows or it is unbounded. */
  public Optional<Rect> bounds() {
    Graphic drawn = drawable.shown;
    return drawn == null || drawn.bounds().equals(Graphic.UNBOUNDED)
        ? Optional.empty()
        : Optional.of(drawable.placed(drawn, drawn.bounds()));
  }

  /**
   * Where a slice of the playing sheet lies in this frame, such as a hit box: in the entity's
   * coordinates, with anchor and flips applied. It is empty in a frame that lacks the slice.
   *
   * @throws IllegalArgumentException with the known names, if the sheet has no such slice
   */
  public Optional<Rect> slice(String name) {
    Graphic drawn = drawable.shown;
    if (drawn == null || !(drawable.graphic instanceof Animation playing)) {
      return Optional.empty();
    }
    int frame = playhead().frame();
    return Optional.ofNullable(playing.sheet())
        .flatMap(sheet -> sheet.slice(name).at(playing.sheetFrame(frame)))
        .map(key -> drawable.placed(drawn, key.bounds()));
  }

  /** The point of the graphic that lies at the entity's position. */
  public Vec anchor() {
    return drawable.anchor;
  }

  /** Sets the anchor, from (0, 0) at the top left to (1, 1). The default is the middle. */
  public void setAnchor(Vec point) {
    drawable.anchor = finite(point, "anchor");
    drawable.placementChanged();
  }

  /** How far the graphic is moved from where the anchor puts it. */
  public Vec offset() {
    return drawable.offset;
  }

  /** Moves the graphic without moving the entity. */
  public void setOffset(Vec offset) {
    drawable.offset = finite(offset, "offset");
    drawable.placementChanged();
  }

  /** Whether the graphic is mirrored left to right. */
  public boolean isFlipX() {
    return drawable.flipX;
  }

  /** Mirrors the graphic left to right, within its bounds. */
  public void setFlipX(boolean flip) {
    if (drawable.flipX != flip) {
      drawable.flipX = flip;
      drawable.changed();
    }
  }

  /** Whether the graphic is mirrored top to bottom. */
  public boolean isFlipY() {
    return drawable.flipY;
  }

  /** Mirrors the graphic top to bottom, within its bounds. */
  public void setFlipY(boolean flip) {
    if (drawable.flipY != flip) {
      drawable.flipY = flip;
      drawable.changed();
    }
  }

  /** The tint, which is white by default. */
  public Color tint() {
    return Color.argb(drawable.tint);
  }

  /** Multiplies the graphic's colours. */
  public void setTint(Color color) {
    drawable.tint = color.toArgb();
    drawable.changed();
  }

  /** The opacity, without the ancestors'. */
  public double opacity() {
    return drawable.opacity;
  }

  /** Sets the opacity of the entity and its children, from 0 to 1. */
  public void setOpacity(double value) {
    if (drawable.opacity != Arguments.inRange("opacity", value, 0, 1)) {
      drawable.opacity = value;
      drawable.inheritedChanged();
    }
  }

  /** Whether the entity is drawn, if its ancestors are. */
  public boolean isVisible() {
    return drawable.visible;
  }

  /** Shows or hides the entity and its children. Their animations go on. */
  public void setVisible(boolean show) {
    if (drawable.visible != show) {
      drawable.visible = show;
      drawable.inheritedChanged();
    }
  }

  /** The rectangle to which the entity's descendants are confined, if any. */
  public Optional<Rect> childClip() {
    return Optional.ofNullable(drawable.childClip);
  }

  /**
   * Confines the entity's descendants to a rectangle in the entity's own coordinates, as a list
   * that scrolls needs. Outside it they are neither drawn nor hit by a pointer. The entity's own
   * graphic is not clipped.
   */
  public void setChildClip(Rect area) {
    finite(Vec.of(area.right(), area.bottom()), "clip's far corner");
    drawable.childClip = area;
    drawable.inheritedChanged();
  }

  /** Lets the entity's descendants show anywhere, as by default. */
  public void clearChildClip() {
    drawable.childClip = null;
    drawable.inheritedChanged();
  }

  /** How the graphic combines with what lies beneath. */
  public BlendMode blendMode() {
    return drawable.blend;
  }

  /** Sets the blend mode. */
  public void setBlendMode(BlendMode mode) {
    drawable.blend = Objects.requireNonNull(mode, "mode");
    drawable.changed();
  }

  /** The effects that are set, by name. {@link Effects} gives the order in which they apply. */
  public List<Effect> effects() {
    return drawable.effects;
  }

  /** Sets an effect, in place of any of that name. The others stay. */
  public void setEffect(Effect effect) {
    if (!effects().contains(effect)) {
      setEffects(Stream.concat(effectsOtherThan(effect.name()), Stream.of(effect)));
    }
  }

  /** Clears the effect with this name, if it is set. The others stay. */
  public void clearEffect(String name) {
    if (!effects().isEmpty()) {
      setEffects(effectsOtherThan(name));
    }
  }

  /** Clears all effects. */
  public void clearEffects() {
    setEffects(Stream.empty());
  }

  /** The material that shades the graphic, if any. */
  public Optional<Material> material() {
    return Optional.ofNullable(drawable.material);
  }

  /** Shades the graphic with a material, whose result then goes through the effects. */
  public void setMaterial(Material material) {
    drawable.material = (ShaderMaterial) Objects.requireNonNull(material, "material");
    drawable.changed();
  }

  /** Goes back to plain shading. */
  public void clearMaterial() {
    drawable.material = null;
    drawable.changed();
  }

  /** Whether the entity asks to be sorted by y. */
  public boolean isSortedByY() {
    return drawable.sortedByY;
  }

  /**
   * Among entities of the same z, draws this one after those whose y is lower and after all that
   * are not sorted. Its children keep to its place.
   */
  public void setSortedByY(boolean sorted) {
    if (drawable.sortedByY != sorted) {
      drawable.sortedByY = sorted;
      drawable.orderChanged();
    }
  }

  /**
   * What is added to the entity's y when sorting. Until it is set it is 0 or, once the entity has
   * shown the graphic of a level's object, the distance to that object's foot.
   */
  public double sortOffset() {
    return drawable.sortOffset;
  }

  /** Sorts by a point this far below the entity's position, such as its feet. */
  public void setSortOffset(double pixels) {
    if (drawable.sortOffset != Arguments.finite("sort offset", pixels)) {
      drawable.sortOffset = pixels;
      drawable.orderChanged();
    }
    drawable.sortOffsetChosen = true;
  }

  @Override
  public void onAdd(Entity entity) {
    if (drawable.owner() != null && drawable.owner() != entity) {
      throw Arguments.refused(
          "This Graphics belongs to %s. Give %s its own; they can share the Graphic."
              .formatted(drawable.owner(), entity));
    }
    drawable.attach(entity);
  }

  @Override
  public void onRemove(Entity entity) {
    drawable.detach(entity);
  }

  @Override
  public void reload(Object before, Object after) {
    renewGraphics(before, after);
    material().ifPresent(material -> material.reload(before, after));
  }

  /** Tells the renderer what shows now. */
  void refresh() {
    Graphic shown =
        playhead != null && drawable.graphic instanceof Animation playing
            ? playhead.shown(playing)
            : drawable.graphic;
    drawable.shown = shown;
    if (shown instanceof Sprite sprite) {
      drawable.sprite = sprite.data;
      drawable.scrolling = null;
    } else {
      drawable.sprite = null;
      drawable.scrolling =
          shown instanceof Parallax layer
              ? layer.scrolling()
              : shown instanceof Scrolling own ? own : null;
    }
    drawable.changed();
  }

  private void show(@Nullable Graphic next, @Nullable String name) {
    if (named != null) {
      named.currentName = name;
    }
    Graphic old = drawable.graphic;
    if (next != old) {
      drawable.graphic = next;
      if (playhead != null
          || !(next == null || next instanceof Sprite || next instanceof ShapeGraphic)) {
        ownPlayhead().start(next);
      }
      drawable.graphicChanged(old);
      refresh();
    }
  }

  private NamedGraphics named() {
    if (named == null) {
      named = new NamedGraphics();
    }
    return named;
  }

  private Playhead ownPlayhead() {
    if (playhead == null) {
      playhead = new Playhead(this);
      drawable.animateBy(playhead.timeline());
    }
    return playhead;
  }

  private void renewGraphics(Object before, Object after) {
    if (named != null) {
      named.reload(before, after, kept -> renewed(kept, before, after));
    }
    Graphic old = drawable.graphic;
    if (old != null) {
      Graphic found =
          named == null || named.currentName == null ? null : named.find(named.currentName);
      drawable.graphic = found == null ? renewed(old, before, after) : found;
      if (playhead != null) {
        playhead.swap(drawable.graphic);
      }
      drawable.graphicChanged(old);
      refresh();
    }
  }

  // An artist who removes a tag or shrinks an image must not bring the running game down.
  private Graphic renewed(Graphic old, Object before, Object after) {
    try {
      return old.reloaded(before, after);
    } catch (IllegalArgumentException gone) {
      LoggerFactory.getLogger(Graphics.class)
          .warn(
              "{} keeps {} from before the reload: {}",
              drawable.owner(),
              Names.escape(old.toString()),
              gone.getMessage());
      return old;
    }
  }

  private Stream<Effect> effectsOtherThan(String name) {
    return effects().stream().filter(effect -> !effect.name().equals(name));
  }

  private void setEffects(Stream<Effect> effects) {
    drawable.effects = effects.sorted(Comparator.comparing(Effect::name)).toList();
    drawable.changed();
  }

  private static Vec finite(Vec point, String what) {
    if (!point.isFinite()) {
      throw Arguments.invalid(what, "finite", point);
    }
    return point;
  }
}
