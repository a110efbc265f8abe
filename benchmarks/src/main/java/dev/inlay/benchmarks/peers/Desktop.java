package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import dev.inlay.benchmarks.work.Display;

/** libGDX's desktop application, in which its side of a contest runs. */
public final class Desktop {
  private Desktop() {}

  /** Runs code with libGDX ready. Nothing is presented meanwhile, as on the other side. */
  public static void within(Runnable work) {
    open(
        new ApplicationAdapter() {
          @Override
          public void create() {
            work.run();
            Gdx.app.exit();
          }
        });
  }

  /** Sound is off, since Inlay opens no sound device until a game plays something. */
  static void open(ApplicationListener game) {
    Lwjgl3ApplicationConfiguration options = new Lwjgl3ApplicationConfiguration();
    options.setWindowedMode(Display.WIDTH, Display.HEIGHT);
    options.setBackBufferConfig(8, 8, 8, 8, 0, 0, 0);
    options.disableAudio(true);
    new Lwjgl3Application(game, options);
  }
}
