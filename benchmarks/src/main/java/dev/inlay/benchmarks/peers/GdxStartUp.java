package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import dev.inlay.benchmarks.work.FirstFrame;
import dev.inlay.benchmarks.work.Maps;

/** The game whose start is timed. It shows a small level in a real window, and plays no sound. */
public final class GdxStartUp extends ApplicationAdapter {
  private boolean drawn;

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Desktop.open(new GdxStartUp());
  }

  @Override
  public void render() {
    if (!drawn) {
      drawn = true;
      GdxScrollingMap level = new GdxScrollingMap(Maps.HUNDREDTH, false, 1);
      level.render();
      // What is posted runs after this frame has been presented.
      Gdx.app.postRunnable(() -> report(level));
    }
  }

  private static void report(GdxScrollingMap level) {
    FirstFrame.reportShown();
    level.render();
    FirstFrame.reportPicture(level.screenshot());
    Gdx.app.exit();
  }
}
