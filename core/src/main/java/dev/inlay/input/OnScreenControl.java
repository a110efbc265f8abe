package dev.inlay.input;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.image.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A round thing on the screen that one pointer at a time works, and that feeds actions. */
abstract class OnScreenControl extends Entity {
  private final List<String> actions;
  private @Nullable Pointer holder;

  OnScreenControl(Vec center, double radius, List<String> actions) {
    Arguments.positive("radius", radius);
    this.actions = actions;
    transform().setPosition(center);
    transform().setScreenSpace(true);
    setPausable(false);
    addComponent(new HitArea(new Circle(Vec.ZERO, radius)));
    addComponent(new Graphics());
    on(Added.class, added -> actions.forEach(input()::bind));
    on(Removed.class, removed -> letGo());
    on(Pointer.Down.class, this::grab);
    on(Pointer.Dragged.class, this::drag);
    on(Pointer.Up.class, up -> endIfReleased());
    on(Pointer.DragEnded.class, ended -> endIfReleased());
    on(Pointer.Cancelled.class, cancelled -> letGo());
    // For a release that went elsewhere, because this was moved or covered meanwhile.
    on(PreUpdate.class, step -> endIfReleased());
  }

  /** The pointer is at this point in the control's own coordinates. */
  abstract void work(Vec point);

  /** The pointer has let go. */
  abstract void rest();

  static Graphic disc(double radius, double opacity) {
    return ShapeGraphic.circle(radius)
        .withFill(Color.WHITE.withOpacity(opacity))
        .withStroke(Color.BLACK.withOpacity(0.4), radius / 16);
  }

  final void feed(int action, double strength) {
    input().setStrength(actions.get(action), strength);
  }

  private Input input() {
    return world().orElseThrow().service(Input.class);
  }

  private void grab(Pointer.Down down) {
    if (down.button() == PointerButton.LEFT) {
      down.consume();
      if (holder == null) {
        holder = down.pointer();
        workAt(down.screenPosition());
      }
    }
  }

  private void drag(Pointer.Dragged dragged) {
    if (dragged.pointer() == holder) {
      workAt(dragged.screenPosition());
    }
  }

  private void workAt(Vec screenPosition) {
    work(transform().toWorld().inverse().apply(screenPosition));
  }

  private void endIfReleased() {
    if (holder != null && !holder.isHeld(PointerButton.LEFT)) {
      letGo();
    }
  }

  private void letGo() {
    if (holder != null) {
      holder = null;
      rest();
    }
  }
}
