package dev.inlay.cli;

import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.PostDraw;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import dev.inlay.input.PointerButton;
import java.util.Arrays;
import java.util.List;

/** What the views of all kinds of file share: panning, zooming, and a panel of switches. */
abstract class FileView extends Scene {
  private static final double LEAST_ZOOM = 1.0 / 256;
  private static final double MOST_ZOOM = 64;
  private static final double PAN_SPEED = 600;

  final ViewerPanel panel = new ViewerPanel();
  private Vec lastPointer = Vec.ZERO;

  /** The part of the world that the file takes up. */
  abstract Rect extent();

  /** What to say of a point of the world. */
  abstract String describe(Vec point);

  /** The switches, as they now stand. */
  abstract List<ViewerPanel.Switch> switches();

  @Override
  protected void onActivate(SceneSwitch change) {
    input().bind("left", Key.LEFT, Key.A);
    input().bind("right", Key.RIGHT, Key.D);
    input().bind("up", Key.UP, Key.W);
    input().bind("down", Key.DOWN, Key.S);
    input().on(Key.Pressed.class, event -> onKey(event.key()));
    input().on(Pointer.Moved.class, this::drag);
    input()
        .on(
            Pointer.Down.class,
            down -> {
              lastPointer = down.screenPosition();
              if (panel.click(down.screenPosition())) {
                down.consume();
              }
            });
    input()
        .on(
            Pointer.Scrolled.class,
            wheel -> {
              if (!panel.scroll(wheel.screenPosition(), wheel.notches().y())) {
                zoomAbout(wheel.screenPosition(), Math.pow(2, -wheel.notches().y() / 4));
              }
            });
    listen(engine(), PostDraw.class, event -> panel.paint(event.draw(), screen().visibleArea()));
    panel.setSwitches(switches());
    fit();
  }

  @Override
  protected void onPreUpdate(double dt) {
    Vec direction = input().direction("left", "right", "up", "down");
    camera()
        .setPosition(camera().position().plus(direction.times(PAN_SPEED * dt / camera().zoom())));
    panel.setStatus(
        Math.round(camera().zoom() * 100) + "%   " + describe(input().pointer().worldPosition()));
  }

  void onKey(Key key) {
    switch (key) {
      case ESCAPE, Q -> engine().stop();
      case F -> fit();
      case DIGIT_0, NUMPAD_0 -> camera().setZoom(1);
      case EQUAL, NUMPAD_ADD -> zoomAbout(screen().visibleArea().center(), 2);
      case MINUS, NUMPAD_SUBTRACT -> zoomAbout(screen().visibleArea().center(), 0.5);
      case TAB -> panel.toggle();
      default -> panel.press(key);
    }
  }

  private void drag(Pointer.Moved moved) {
    if (Arrays.stream(PointerButton.values()).anyMatch(moved.pointer()::isHeld)
        && !panel.covers(lastPointer)) {
      camera()
          .setPosition(
              camera()
                  .position()
                  .plus(lastPointer.minus(moved.screenPosition()).times(1 / camera().zoom())));
    }
    lastPointer = moved.screenPosition();
  }

  private void zoomAbout(Vec screenPoint, double factor) {
    Vec fromMiddle = screenPoint.minus(screen().visibleArea().center());
    Vec held = camera().position().plus(fromMiddle.times(1 / camera().zoom()));
    camera().setZoom(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, camera().zoom() * factor)));
    camera().setPosition(held.minus(fromMiddle.times(1 / camera().zoom())));
  }

  /** Shows all of the file beside the panel, at a whole zoom if it is enlarged. */
  private void fit() {
    Rect extent = extent();
    Rect window = screen().visibleArea();
    Rect free = panel.room(window).grown(-ViewerPanel.ROW);
    double room =
        Math.min(
            free.width() / Math.max(1, extent.width()),
            free.height() / Math.max(1, extent.height()));
    double zoom = Math.max(LEAST_ZOOM, Math.min(16, room < 1 ? room : Math.floor(room)));
    camera().setZoom(zoom);
    camera()
        .setPosition(extent.center().plus(window.center().minus(free.center()).times(1 / zoom)));
  }
}
