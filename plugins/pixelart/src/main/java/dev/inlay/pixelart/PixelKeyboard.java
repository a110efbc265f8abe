package dev.inlay.pixelart;

import dev.inlay.ScreenElement;
import dev.inlay.check.Names;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import dev.inlay.time.Easing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A keyboard at the bottom of the screen, with the letters, {@link #ENTER} and {@link #DEL}, and a
 * tab that minimises it. It places and scales itself, and a click on it goes no further.
 */
public final class PixelKeyboard extends ScreenElement {
  /** The name of the key that confirms. */
  public static final String ENTER = "ENTER";

  /** The name of the key that deletes. */
  public static final String DEL = "DEL";

  private static final List<String> ROWS =
      List.of("Q W E R T Y U I O P", "A S D F G H J K L", "ENTER Z X C V B N M DEL");
  private static final int PITCH = 16;
  private static final int GAP = 1;
  private static final int MARGIN = 3;
  private static final int WIDTH = 10 * PITCH - GAP + 2 * MARGIN;
  private static final int HEIGHT = 3 * (KeyCap.HEIGHT + GAP) - GAP + 2 * MARGIN;
  private static final double SECONDS_TO_SLIDE = 0.2;
  private static final PixelArt ARROW_DOWN = PixelArt.ascii("##   ##\n ## ##\n  ###\n   #");
  private static final PixelArt ARROW_UP = PixelArt.ascii("   #\n  ###\n ## ##\n##   ##");

  /** A key was pressed: a capital letter, {@link #ENTER} or {@link #DEL}. */
  public record Pressed(String key) {
    /** Whether the key is a letter. */
    public boolean isLetter() {
      return key.length() == 1;
    }
  }

  /** The colours of the panel, of a key, of what a key says, and of a key that is down. */
  public record Colors(Color panel, Color key, Color legend, Color pressed) {
    /** White on slate, and gold when pressed. */
    public static final Colors DEFAULT =
        new Colors(
            Color.rgb(0x1e1a2e), Color.rgb(0x4f4c6e), Color.rgb(0xfff9ee), Color.rgb(0xffc845));
  }

  private final Map<String, KeyCap> keys = new LinkedHashMap<>();
  private final KeyCap tab;
  private boolean minimized;
  private boolean followingRealKeys;
  private double hidden;

  /** A keyboard in the default colours. */
  public PixelKeyboard() {
    this(Colors.DEFAULT);
  }

  /** A keyboard in these colours. */
  public PixelKeyboard(Colors colors) {
    graphics()
        .use(
            PixelArt.of(List.of()).withSize(WIDTH, HEIGHT).withBackground(colors.panel()).sprite());
    on(Pointer.Down.class, Pointer.Down::consume);
    for (int row = 0; row < ROWS.size(); row++) {
      List<String> names = List.of(ROWS.get(row).split(" "));
      int x = (WIDTH + GAP - names.stream().mapToInt(PixelKeyboard::pitchOf).sum()) / 2;
      for (String name : names) {
        Vec position = Vec.of(x, MARGIN + row * (KeyCap.HEIGHT + GAP));
        PixelArt legend = PixelArt.text(name, name.length() == 1 ? PixelFont.BOLD : PixelFont.TINY);
        KeyCap cap =
            new KeyCap(position, pitchOf(name) - GAP, legend, colors, () -> pressIfShown(name));
        cap.setName("key " + name);
        keys.put(name, addChild(cap));
        x += pitchOf(name);
      }
    }
    Vec corner = Vec.of(WIDTH - PITCH + GAP, -KeyCap.HEIGHT - GAP);
    tab =
        addChild(
            new KeyCap(corner, PITCH - GAP, ARROW_DOWN, colors, () -> setMinimized(!minimized)));
    tab.setName("keyboard tab");
  }

  /**
   * Presses a key as a click does, even while the keyboard is minimised.
   *
   * @throws IllegalArgumentException with the known keys, if this is none of them
   */
  public void press(String key) {
    KeyCap cap = keys.get(key);
    if (cap == null) {
      throw Names.unknown("key", key, "the keyboard", keys.keySet());
    }
    cap.sink();
    emit(new Pressed(key));
  }

  /** Whether only the tab shows, or soon will. */
  public boolean isMinimized() {
    return minimized;
  }

  /** Slides the keys out of sight, or back. */
  public void setMinimized(boolean minimize) {
    minimized = minimize;
    tab.setLegend(minimize ? ARROW_UP : ARROW_DOWN);
  }

  /** Whether the real keyboard presses these keys too. At first it does not. */
  public boolean isFollowingRealKeys() {
    return followingRealKeys;
  }

  /** Has typed letters, Enter and Backspace press these keys, so that one handler serves both. */
  public void setFollowingRealKeys(boolean following) {
    followingRealKeys = following;
  }

  @Override
  protected void onAdd() {
    hidden = minimized ? 1 : 0;
    place();
    teleport(position());
  }

  @Override
  protected void onPreUpdate(double dt) {
    hidden = Math.max(0, Math.min(1, hidden + (minimized ? dt : -dt) / SECONDS_TO_SLIDE));
    place();
    if (followingRealKeys) {
      follow(input());
    }
  }

  private void follow(Input input) {
    if (input.wasPressed(Key.BACKSPACE)) {
      press(DEL);
    }
    String typed = input.typedText().toUpperCase(Locale.ROOT);
    for (int i = 0; i < typed.length(); i++) {
      String letter = typed.substring(i, i + 1);
      if (keys.containsKey(letter)) {
        press(letter);
      }
    }
    if (input.wasPressed(Key.ENTER)) {
      press(ENTER);
    }
  }

  /** Takes the largest whole scale that covers no more than a third of the screen's height. */
  private void place() {
    Rect screen = scene().screen().visibleArea();
    double widest = screen.width() / WIDTH;
    double scale =
        Math.min(widest, Math.max(1, Math.floor(Math.min(widest, screen.height() / (3 * HEIGHT)))));
    transform().setScale(scale, scale);
    setPosition(
        Math.floor(screen.x() + (screen.width() - WIDTH * scale) / 2),
        screen.bottom() - HEIGHT * scale * (1 - Easing.IN_OUT_QUAD.apply(hidden)));
  }

  /** A minimised keyboard lies in the bar below the picture, where a pointer can still reach. */
  private void pressIfShown(String key) {
    if (!minimized) {
      press(key);
    }
  }

  private static int pitchOf(String key) {
    return key.length() == 1 ? PITCH : PITCH * 3 / 2;
  }
}
