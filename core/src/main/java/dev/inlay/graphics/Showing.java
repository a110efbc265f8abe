package dev.inlay.graphics;

import dev.inlay.check.Names;
import dev.inlay.graphics.internal.Drawable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps an entity's graphic, its playhead and the renderer in step as any of them changes. */
abstract class Showing extends Drawable {
  @Nullable Repertoire repertoire;
  private @Nullable Playhead playhead;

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

  Repertoire repertoire() {
    if (repertoire == null) {
      repertoire = new Repertoire();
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
}
