package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Game;
import dev.inlay.image.Image;

/** What every libGDX game here shares: a camera with y down, and the order of a frame. */
abstract class GdxGame implements Game {
  final OrthographicCamera camera = new OrthographicCamera();

  GdxGame() {
    camera.setToOrtho(true, Display.WIDTH, Display.HEIGHT);
  }

  /** Advances the game by {@link Display#STEP}. */
  abstract void update();

  abstract void draw();

  @Override
  public final void frame() {
    update();
    render();
    Gdx.gl.glFinish();
  }

  @Override
  public final Image screenshot() {
    Pixmap shot = Pixmap.createFromFrameBuffer(0, 0, Display.WIDTH, Display.HEIGHT);
    Image picture =
        Image.generate(
            Display.WIDTH,
            Display.HEIGHT,
            (x, y) -> 0xff000000 | (shot.getPixel(x, Display.HEIGHT - 1 - y) >>> 8));
    shot.dispose();
    return picture;
  }

  final void render() {
    ScreenUtils.clear(0, 0, 0, 1);
    draw();
  }

  /** The largest batch that libGDX allows, on vertex arrays, which are its fastest on Mesa. */
  @SuppressWarnings("deprecation") // The field is the only way to choose the vertex type.
  final SpriteBatch newBatch() {
    SpriteBatch.overrideVertexType = Mesh.VertexDataType.VertexArray;
    SpriteBatch batch = new SpriteBatch(8191);
    batch.setProjectionMatrix(camera.combined);
    return batch;
  }

  /** Draws a region at its own size around a point, unless it is off the screen. */
  final void drawIfVisible(SpriteBatch batch, TextureRegion region, float x, float y) {
    float half = region.getRegionWidth() / 2f;
    if (isVisible(x, y, half)) {
      batch.draw(region, x - half, y - half);
    }
  }

  final boolean isVisible(float x, float y, float radius) {
    return Math.abs(x - camera.position.x) < Display.WIDTH / 2f + radius
        && Math.abs(y - camera.position.y) < Display.HEIGHT / 2f + radius;
  }
}
