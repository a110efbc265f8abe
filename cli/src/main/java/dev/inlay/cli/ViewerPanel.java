package dev.inlay.cli;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The viewer's list of switches at the left of the window, and its status line at the bottom. */
final class ViewerPanel {
  static final int ROW = 20;
  private static final int FOOTER = 2 * ROW + 4;
  private static final int WIDTH = 220;
  private static final int MARGIN = 10;
  private static final Color SHADE = Color.argb(0xe015161a);
  private static final Color ON = Color.rgb(0x7bd88f);
  private static final Color OFF = Color.rgb(0x4a4d55);
  private static final TextStyle STYLE = TextStyle.DEFAULT.withSize(12);

  /** A line that a click, or its key, acts on. */
  record Switch(String label, @Nullable Key key, BooleanSupplier isOn, Runnable flip) {}

  private final Text help =
      Text.of(
          "drag: pan   wheel: zoom   F: fit   0: 100%   Tab: panel   Esc: quit",
          STYLE.withColor(Color.rgb(0x9aa0ab)));
  private final Text status = Text.of("", STYLE);
  private List<Switch> switches = List.of();
  private List<Text> labels = List.of();
  private int firstRow;
  private boolean open = true;

  /** The key for the nth of a list, as far as the digits reach. */
  static @Nullable Key digit(int index) {
    return index < 9 ? Key.valueOf("DIGIT_" + (index + 1)) : null;
  }

  void setSwitches(List<Switch> newSwitches) {
    switches = newSwitches;
    labels =
        switches.stream()
            .map(
                each ->
                    Text.of(
                        (each.key() == null ? "" : each.key().name().replace("DIGIT_", "") + "  ")
                            + each.label(),
                        STYLE))
            .toList();
    firstRow = Math.max(0, Math.min(firstRow, switches.size() - 1));
  }

  void setStatus(String text) {
    status.setText(text);
  }

  /** The part of the window that it leaves free. */
  Rect room(Rect window) {
    return open ? new Rect(WIDTH, 0, window.width() - WIDTH, window.height() - FOOTER) : window;
  }

  void toggle() {
    open = !open;
  }

  boolean covers(Vec screenPoint) {
    return open && screenPoint.x() < WIDTH;
  }

  void press(Key key) {
    switches.stream()
        .filter(each -> each.key() == key)
        .findFirst()
        .ifPresent(each -> each.flip().run());
  }

  /** Returns whether the click was the panel's. */
  boolean click(Vec screenPoint) {
    int row = firstRow + (int) Math.floor((screenPoint.y() - MARGIN) / ROW);
    if (covers(screenPoint) && row >= firstRow && row < switches.size()) {
      switches.get(row).flip().run();
    }
    return covers(screenPoint);
  }

  /** Returns whether the turn of the wheel was the panel's. */
  boolean scroll(Vec screenPoint, double notches) {
    if (covers(screenPoint)) {
      firstRow = Math.max(0, Math.min(switches.size() - 1, firstRow + (int) Math.signum(notches)));
    }
    return covers(screenPoint);
  }

  /** Paints in screen coordinates. */
  void paint(Draw draw, Rect window) {
    if (!open) {
      return;
    }
    double footer = window.bottom() - FOOTER;
    draw.fillRect(0, footer, window.width(), window.bottom() - footer, SHADE);
    draw.graphic(status, MARGIN, footer + 5);
    draw.graphic(help, MARGIN, footer + 5 + ROW);
    draw.fillRect(0, 0, WIDTH, footer, SHADE);
    draw.clip(new Rect(0, 0, WIDTH - MARGIN, Math.max(0, footer)));
    for (int row = firstRow, y = MARGIN; row < switches.size() && y < footer; row++, y += ROW) {
      draw.fillRect(MARGIN, y + 5, 10, 10, switches.get(row).isOn().getAsBoolean() ? ON : OFF);
      draw.graphic(labels.get(row), MARGIN + 18, y + 3);
    }
  }
}
