package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.SpriteCache;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.WorkFolder;

/**
 * A Tiled map that is drawn from one sprite cache for each chunk of 32 by 32 cells. A chunk is
 * built when it comes into view. Its cache is reused for another once it has left, unless all are
 * kept.
 */
final class CachedMap {
  private static final int CHUNK = 32;
  private static final int CHUNK_PIXELS = CHUNK * Art.TILE;

  // Each cache would otherwise compile a shader of its own.
  private final ShaderProgram shader =
      new ShaderProgram(
          """
          attribute vec4 a_position;
          attribute vec2 a_texCoord0;
          uniform mat4 u_projectionViewMatrix;
          varying vec2 uv;
          void main() {
            uv = a_texCoord0;
            gl_Position = u_projectionViewMatrix * a_position;
          }
          """,
          """
          uniform sampler2D u_texture;
          varying vec2 uv;
          void main() {
            gl_FragColor = texture2D(u_texture, uv);
          }
          """);
  private final TiledMap map;
  private final Array<TiledMapTileLayer> layers;
  private final IntMap<SpriteCache> chunks = new IntMap<>();
  private final Array<SpriteCache> spare = new Array<>();
  private boolean keepingAll;
  final int columns;
  final int rows;

  CachedMap(String file) {
    map = new TmxMapLoader().load(WorkFolder.PATH.resolve(file).toString());
    layers = map.getLayers().getByType(TiledMapTileLayer.class);
    columns = layers.first().getWidth();
    rows = layers.first().getHeight();
  }

  /** Never builds a chunk twice, at the price of holding every one that has been seen. */
  void keepAllChunks() {
    keepingAll = true;
  }

  /** Whether the first layer has a tile in this cell. Rows count from the top. */
  boolean hasTile(int column, int row) {
    return layers.first().getCell(column, rows - 1 - row) != null;
  }

  void draw(OrthographicCamera camera) {
    float halfWidth = camera.viewportWidth * camera.zoom / 2;
    float halfHeight = camera.viewportHeight * camera.zoom / 2;
    int left = chunkAt(camera.position.x - halfWidth, columns);
    int right = chunkAt(camera.position.x + halfWidth, columns);
    int top = chunkAt(camera.position.y - halfHeight, rows);
    int bottom = chunkAt(camera.position.y + halfHeight, rows);
    if (!keepingAll) {
      releaseOutside(left, top, right, bottom);
    }
    Gdx.gl.glEnable(GL20.GL_BLEND);
    Gdx.gl.glBlendFunc(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        SpriteCache chunk = chunks.get(y * columns + x);
        if (chunk == null) {
          chunk = build(x * CHUNK, y * CHUNK);
          chunks.put(y * columns + x, chunk);
        }
        chunk.setProjectionMatrix(camera.combined);
        chunk.begin();
        chunk.draw(0);
        chunk.end();
      }
    }
  }

  void dispose() {
    chunks.values().forEach(SpriteCache::dispose);
    spare.forEach(SpriteCache::dispose);
    shader.dispose();
    map.dispose();
  }

  private static int chunkAt(float pixel, int cells) {
    return MathUtils.clamp((int) (pixel / CHUNK_PIXELS), 0, (cells - 1) / CHUNK);
  }

  private void releaseOutside(int left, int top, int right, int bottom) {
    for (IntMap.Keys keys = chunks.keys(); keys.hasNext; ) {
      int key = keys.next();
      if (key % columns < left
          || key % columns > right
          || key / columns < top
          || key / columns > bottom) {
        spare.add(chunks.get(key));
        keys.remove();
      }
    }
  }

  private SpriteCache build(int left, int top) {
    SpriteCache chunk =
        spare.notEmpty() ? spare.pop() : new SpriteCache(CHUNK * CHUNK * layers.size, shader, true);
    chunk.clear();
    chunk.beginCache();
    for (TiledMapTileLayer layer : layers) {
      for (int row = top; row < top + CHUNK; row++) {
        for (int column = left; column < left + CHUNK; column++) {
          TiledMapTileLayer.Cell cell = layer.getCell(column, rows - 1 - row);
          if (cell != null) {
            // The negative height turns the tile the right way up for a camera with y down.
            chunk.add(
                cell.getTile().getTextureRegion(),
                column * Art.TILE,
                (row + 1) * Art.TILE,
                Art.TILE,
                -Art.TILE);
          }
        }
      }
    }
    chunk.endCache();
    return chunk;
  }
}
