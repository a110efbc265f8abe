package dev.inlay.desktop.internal.window;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.audio.Sound;
import dev.inlay.desktop.internal.NativeMemory;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import dev.inlay.testing.TestGame;
import java.util.List;

/** A game for a process of its own. It prints what its window reports, and obeys function keys. */
public final class ReportingGame extends Scene {
  public static void main(String[] args) {
    NativeMemory.chooseBackend();
    try {
      if (args[0].equals("offscreen")) {
        Window.offscreen(8, 8).close();
      } else {
        game(Color.RED).title(args[0]).windowSize(320, 240).scene("main", ReportingGame::new).run();
      }
      say("closed");
    } catch (DisplayException | UnsupportedOperationException e) {
      say("caught " + e.getMessage());
    }
  }

  private static EngineBuilder game(Color background) {
    return Engine.builder().resolution(160, 90).background(background);
  }

  private static void say(String line) {
    System.out.println(line);
  }

  private static String whole(Vec point) {
    return Math.round(point.x()) + "," + Math.round(point.y());
  }

  @Override
  protected void onInitialize() {
    Screen screen = engine().screen();
    screen.setIcon(List.of(Image.filled(2, 2, Color.BLUE)));
    screen.on(Screen.Resized.class, resized -> say("resized " + whole(screen.windowSize())));
    input().on(Key.Pressed.class, pressed -> obey(pressed.key()));
    input().on(Key.Released.class, released -> say("released " + released.key()));
    input().on(Input.TextTyped.class, typed -> say("typed " + typed.text()));
    input().on(Input.FocusChanged.class, focus -> say("focused " + focus.focused()));
    input()
        .on(
            Pointer.Down.class,
            down -> say("down " + down.button() + " " + whole(down.screenPosition())));
    input().on(Pointer.Scrolled.class, scrolled -> say("scrolled " + whole(scrolled.notches())));
    say("ready " + whole(screen.framebufferSize()) + " at " + screen.pixelRatio());
  }

  private void obey(Key key) {
    Screen screen = engine().screen();
    switch (key) {
      case F1 -> screen.setFullScreen(!screen.isFullScreen());
      case F2 ->
          say(
              "colors "
                  + colorOfAnother(Output.OFFSCREEN)
                  + " "
                  + colorOfAnother(Output.WINDOW)
                  + " "
                  + middleOf(engine().screenshot()));
      case F4 ->
          audio()
              .play(Sound.of(8000, 1, new short[800]))
              .onEnd(() -> say("heard, silent " + audio().isSilent()));
      case F6 -> {
        try (Window huge = Window.open(new WindowOptions("Huge", 4000, 1000))) {
          say("opened " + huge.windowWidth() + "," + huge.windowHeight());
        }
      }
      case F5 -> throw new UnsupportedOperationException("a handler's failure");
      default -> say("pressed " + key);
    }
  }

  private static Color colorOfAnother(Output output) {
    try (TestGame other =
        TestGame.of(game(Color.GREEN).windowSize(160, 90).scene("main", Scene::new), output)) {
      return middleOf(other.step().screenshot());
    }
  }

  private static Color middleOf(Image picture) {
    return picture.color(picture.width() / 2, picture.height() / 2);
  }
}
