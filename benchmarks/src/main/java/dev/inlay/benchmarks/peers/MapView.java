package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Measure;

/** A map that libGDX has loaded, and scrolls over. */
final class MapView {
  private final TiledMap map;
  private final OrthogonalTiledMapRenderer renderer;
  private final OrthographicCamera camera = new OrthographicCamera(Measure.WIDTH, Measure.HEIGHT);
  private final int side;
  private final double zoom;
  private int frame;

  MapView(int side, boolean zlib, double zoom) {
    this.side = side;
    this.zoom = zoom;
    map = new TmxMapLoader().load(Maps.file(side, zlib));
    renderer = new OrthogonalTiledMapRenderer(map);
    camera.zoom = (float) (1 / zoom);
  }

  void frame() {
    float along = (float) Maps.scroll(frame++, side, zoom);
    camera.position.set(along, side * Maps.TILE - along, 0);
    camera.update();
    ScreenUtils.clear(0, 0, 0, 1);
    renderer.setView(camera);
    renderer.render();
    Gdx.gl.glFinish();
  }

  void dispose() {
    renderer.dispose();
    map.dispose();
  }
}
