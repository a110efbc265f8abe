package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Measure;

/** libGDX's desktop application, in which its side of a contest runs. */
public final class Desktop {
  private Desktop() {}

  /** Runs code with libGDX ready. Nothing is presented meanwhile, as on the other side. */
  public static void within(Runnable work) {
    Lwjgl3ApplicationConfiguration options = options();
    options.disableAudio(true);
    new Lwjgl3Application(
        new ApplicationAdapter() {
          @Override
          public void create() {
            work.run();
            Gdx.app.exit();
          }
        },
        options);
  }

  /** Opens a real window, shows a small level and says so. */
  public static void startUp(Runnable shown) {
    new Lwjgl3Application(
        new ApplicationAdapter() {
          private boolean drawn;

          @Override
          public void render() {
            if (!drawn) {
              drawn = true;
              new MapView(Maps.HUNDREDTH, false, 1).frame();
              // What is posted runs after this frame has been presented.
              Gdx.app.postRunnable(shown);
            }
          }
        },
        options());
  }

  static float[] picture() {
    Pixmap shot = Pixmap.createFromFrameBuffer(0, 0, Measure.WIDTH, Measure.HEIGHT);
    float[] picture = Measure.picture((x, y) -> shot.getPixel(x, Measure.HEIGHT - 1 - y) >>> 8);
    shot.dispose();
    return picture;
  }

  private static Lwjgl3ApplicationConfiguration options() {
    Lwjgl3ApplicationConfiguration options = new Lwjgl3ApplicationConfiguration();
    options.setWindowedMode(Measure.WIDTH, Measure.HEIGHT);
    options.setBackBufferConfig(8, 8, 8, 8, 0, 0, 0);
    return options;
  }
}
