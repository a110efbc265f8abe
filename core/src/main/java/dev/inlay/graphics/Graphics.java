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
public final class Graphics extends Drawable implements Component, Reloadable {
  @Nullable NamedGraphics repertoire;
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
    if (!repertoire().uses(sheet)) {
      repertoire().use(sheet);
    } else if (graphic instanceof Animation playing && playing.sheet() == sheet) {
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
  public void add(String name, Graphic named) {
    repertoire()
        .add(Objects.requireNonNull(name, "name"), Objects.requireNonNull(named, "graphic"));
    if (name.equals(repertoire().currentName)) {
      show(named, name);
    }
  }

  /** Forgets the graphic that was added under this name. If it shows, nothing does afterwards. */
  public void remove(String name) {
    repertoire().remove(name);
    if (name.equals(repertoire().currentName)) {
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
    if (!repertoire().uses(sheet)) {
      sheet.tag(tag);
      repertoire().use(sheet);
    }
    play(tag);
  }

  /** The graphic or tag with this name. An unknown name is refused with the known ones. */
  public Graphic graphic(String name) {
    Graphic found = repertoire().find(name);
    if (found == null) {
      throw Names.unknown("graphic or tag", name, owner, names());
    }
    return found;
  }

  /** The graphic or tag with this name, if there is one. */
  public Optional<Graphic> findGraphic(String name) {
    return Optional.ofNullable(repertoire().find(name));
  }

  /** The names that can be played. */
  public List<String> names() {
    return repertoire().names();
  }

  /** The graphic that shows, if any. */
  public Optional<Graphic> current() {
    return Optional.ofNullable(graphic);
  }

  /** The name of the graphic that shows, if it was chosen by name. */
  public Optional<String> currentName() {
    return Optional.ofNullable(repertoire == null ? null : repertoire.currentName);
  }

  /** This entity's own position in its animation. */
  public Playhead playhead() {
    return ownPlayhead();
  }

  /** Where the graphic lies in the entity's coordinates; empty if none shows or it is unbounded. */
  public Optional<Rect> bounds() {
    Graphic drawn = shown();
    return drawn == null || drawn.bounds().equals(Graphic.UNBOUNDED)
        ? Optional.empty()
        : Optional.of(placed(drawn, drawn.bounds()));
  }

  /**
   * Where a slice of the playing sheet lies in this frame, such as a hit box: in the entity's
   * coordinates, with anchor and flips applied. It is empty in a frame that lacks the slice.
   *
   * @throws IllegalArgumentException with the known names, if the sheet has no such slice
   */
  public Optional<Rect> slice(String name) {
    Graphic drawn = shown();
    if (drawn == null || !(graphic instanceof Animation playing)) {
      return Optional.empty();
    }
    int frame = playhead().frame();
    return Optional.ofNullable(playing.sheet())
        .flatMap(sheet -> sheet.slice(name).at(playing.sheetFrame(frame)))
        .map(key -> placed(drawn, key.bounds()));
  }

  /** The point of the graphic that lies at the entity's position. */
  public Vec anchor() {
    return anchor;
  }

  /** Sets the anchor, from (0, 0) at the top left to (1, 1). The default is the middle. */
  public void setAnchor(Vec point) {
    anchor = finite(point, "anchor");
    refresh();
  }

  /** How far the graphic is moved from where the anchor puts it. */
  public Vec offset() {
    return look().offset;
  }

  /** Moves the graphic without moving the entity. */
  public void setOffset(Vec offset) {
    ownLook().offset = finite(offset, "offset");
    refresh();
  }

  /** Whether the graphic is mirrored left to right. */
  public boolean isFlipX() {
    return flipX;
  }

  /** Mirrors the graphic left to right, within its bounds. */
  public void setFlipX(boolean flip) {
    flipX = flip;
    refresh();
  }

  /** Whether the graphic is mirrored top to bottom. */
  public boolean isFlipY() {
    return flipY;
  }

  /** Mirrors the graphic top to bottom, within its bounds. */
  public void setFlipY(boolean flip) {
    flipY = flip;
    refresh();
  }

  /** The tint, which is white by default. */
  public Color tint() {
    return Color.argb(tint);
  }

  /** Multiplies the graphic's colours. */
  public void setTint(Color color) {
    tint = color.toArgb();
    refresh();
  }

  /** The opacity, without the ancestors'. */
  public double opacity() {
    return opacity;
  }

  /** Sets the opacity of the entity and its children, from 0 to 1. */
  public void setOpacity(double value) {
    opacity = Arguments.inRange("opacity", value, 0, 1);
    refresh();
  }

  /** Whether the entity is drawn, if its ancestors are. */
  public boolean isVisible() {
    return visible;
  }

  /** Shows or hides the entity and its children. Their animations go on. */
  public void setVisible(boolean show) {
    visible = show;
    refresh();
  }

  /** How the graphic combines with what lies beneath. */
  public BlendMode blendMode() {
    return look().blend;
  }

  /** Sets the blend mode. */
  public void setBlendMode(BlendMode mode) {
    ownLook().blend = Objects.requireNonNull(mode, "mode");
    refresh();
  }

  /** The effects that are set, by name. {@link Effects} gives the order in which they apply. */
  public List<Effect> effects() {
    return look().effects;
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
    return Optional.ofNullable(look().material);
  }

  /** Shades the graphic with a material, whose result then goes through the effects. */
  public void setMaterial(Material material) {
    ownLook().material = (ShaderMaterial) Objects.requireNonNull(material, "material");
    refresh();
  }

  /** Goes back to plain shading. */
  public void clearMaterial() {
    ownLook().material = null;
    refresh();
  }

  /** Whether the entity asks to be sorted by y. */
  public boolean isSortedByY() {
    return sortedByY;
  }

  /**
   * Among entities of the same z, draws this one after those whose y is lower and after all that
   * are not sorted. Its children keep to its place.
   */
  public void setSortedByY(boolean sorted) {
    if (sortedByY != sorted) {
      sortedByY = sorted;
      sortingChanged();
    }
  }

  /** What is added to the entity's y when sorting. */
  public double sortOffset() {
    return look().sortOffset;
  }

  /** Sorts by a point this far below the entity's position, such as its feet. */
  public void setSortOffset(double pixels) {
    ownLook().sortOffset = Arguments.finite("sort offset", pixels);
  }

  @Override
  public void onAdd(Entity entity) {
    if (owner != null && owner != entity) {
      throw Arguments.refused(
          "This Graphics belongs to %s. Give %s its own; they can share the Graphic."
              .formatted(owner, entity));
    }
    owner = entity;
  }

  @Override
  public void onRemove(Entity entity) {
    owner = owner == entity ? null : owner;
  }

  @Override
  public void reload(Object before, Object after) {
    renewGraphics(before, after);
    material().ifPresent(material -> material.reload(before, after));
  }

  @Override
  protected void advance(double dt) {
    if (playhead != null && owner != null) {
      playhead.advance(dt, owner);
    }
  }

  @Override
  protected boolean isTimed() {
    return playhead != null;
  }

  @Override
  protected double time(double fraction) {
    return playhead == null ? 0 : playhead.timeAt(fraction);
  }

  @Override
  protected @Nullable Graphic shown() {
    return playhead != null && graphic instanceof Animation playing
        ? playhead.shown(playing)
        : graphic;
  }

  void refresh() {
    if (shown() instanceof Sprite sprite) {
      showRegion(sprite.region, sprite.bounds(), sprite.flipX, sprite.flipY, sprite.tint);
    } else {
      showGeneral();
    }
  }

  void show(@Nullable Graphic next, @Nullable String name) {
    if (repertoire != null) {
      repertoire.currentName = name;
    }
    Graphic old = graphic;
    if (next != old) {
      graphic = next;
      if (playhead != null
          || !(next == null || next instanceof Sprite || next instanceof ShapeGraphic)) {
        ownPlayhead().start(next);
      }
      graphicChanged(old);
      refresh();
    }
  }

  NamedGraphics repertoire() {
    if (repertoire == null) {
      repertoire = new NamedGraphics();
    }
    return repertoire;
  }

  Playhead ownPlayhead() {
    if (playhead == null) {
      playhead = new Playhead(this);
      graphicChanged(graphic);
    }
    return playhead;
  }

  void renewGraphics(Object before, Object after) {
    if (repertoire != null) {
      repertoire.reload(before, after, kept -> renewed(kept, before, after));
    }
    Graphic old = graphic;
    if (old != null) {
      Graphic named =
          repertoire == null || repertoire.currentName == null
              ? null
              : repertoire.find(repertoire.currentName);
      graphic = named == null ? renewed(old, before, after) : named;
      if (playhead != null) {
        playhead.swap(graphic);
      }
      graphicChanged(old);
      refresh();
    }
  }

  private Graphic renewed(Graphic old, Object before, Object after) {
    try {
      return old.reloaded(before, after);
    } catch (IllegalArgumentException gone) {
      LoggerFactory.getLogger(Graphics.class)
          .warn(
              "{} keeps {} from before the reload: {}",
              owner,
              Names.escape(old.toString()),
              gone.getMessage());
      return old;
    }
  }

  private Stream<Effect> effectsOtherThan(String name) {
    return effects().stream().filter(effect -> !effect.name().equals(name));
  }

  private void setEffects(Stream<Effect> effects) {
    ownLook().effects = effects.sorted(Comparator.comparing(Effect::name)).toList();
    refresh();
  }

  private static Vec finite(Vec point, String what) {
    if (!point.isFinite()) {
      throw Arguments.invalid(what, "finite", point);
    }
    return point;
  }
}
