package dev.inlay.tilemap.internal.render;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.TileGraphic;
import dev.inlay.image.BlendMode;
import dev.inlay.level.Grid;
import dev.inlay.tilemap.internal.layer.LayerState;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tile layer: flattened with the layers above it where it can be, or else from its chunks.
 */
public final class TileLayerGraphic implements TileGraphic {
  /** More than the error of converting a y between the world and the layer. */
  private static final double ROUNDING = 1e-4;

  /** What the layer keeps on the GPU for one view. */
  private static final class Cache {
    @Nullable LayerChunks chunks;

    /** The pages of the run that starts with this layer. */
    @Nullable FlattenedLayers ownPages;

    /** The pages that last showed this layer, which may be those of one beneath. */
    @Nullable FlattenedLayers shownBy;

    void dropPages() {
      if (ownPages != null) {
        ownPages.close();
        ownPages = null;
      }
    }
  }

  final TileLayerState layer;
  private final MapGraphics mapGraphics;
  private final ChunkWalk walk = new ChunkWalk();
  private final List<TileLayerGraphic> run = new ArrayList<>();
  private final double[] view = new double[4];

  /** By the number of the view, since each shows another part of the layer. */
  private Cache[] caches = {};

  private boolean alreadyDrawn;

  TileLayerGraphic(TileLayerState layer, MapGraphics mapGraphics) {
    this.layer = layer;
    this.mapGraphics = mapGraphics;
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    if (alreadyDrawn) {
      alreadyDrawn = false;
      cacheFor(painter).dropPages();
      return;
    }
    LayerTransform.enter(painter, layer);
    painter.visibleArea(view);
    if (!drawFlat(painter)) {
      cacheFor(painter).dropPages();
      chunksFor(painter).load(view).select(view);
      drawSelected(painter);
    }
  }

  @Override
  public double drawBetween(Painter painter, double fromY, double toY) {
    LayerTransform.enter(painter, layer);
    LayerChunks current = chunksFor(painter);
    if (fromY == Double.NEGATIVE_INFINITY) {
      cacheFor(painter).dropPages();
      painter.visibleArea(view);
      current.load(view).select(view);
      walk.beginDownward(current, isOneByOne(painter, current));
    }
    Transform map = layer.map.transform();
    double scale = Math.abs(map.worldScaleY());
    double nextDepth = walk.drawRows(painter, current, (toY - map.worldY()) / scale - layer.shownY);
    return (nextDepth + layer.shownY) * scale + map.worldY() - ROUNDING;
  }

  @Override
  public void release() {
    for (Cache cache : caches) {
      cache.dropPages();
    }
    dropChunks();
  }

  /** Has what shows a cell built again. */
  public void cellChanged(int x, int y) {
    for (Cache cache : caches) {
      if (cache.chunks != null) {
        cache.chunks.cellChanged(x, y);
        if (cache.shownBy != null) {
          Grid grid = layer.grid();
          cache.shownBy.changed(
              layer.shownX + grid.tileLeft(x, y),
              layer.shownY + grid.tileBottom(x, y),
              cache.chunks.paletteReach());
        }
      }
    }
  }

  /** Forgets all that was made from the layer's tilesets. */
  public void dropChunks() {
    for (Cache cache : caches) {
      if (cache.chunks != null) {
        cache.chunks.close();
        cache.chunks = null;
        layer.revision++;
      }
    }
  }

  LayerChunks chunksFor(Painter painter) {
    Cache cache = cacheFor(painter);
    if (cache.chunks != null && !cache.chunks.serves(painter)) {
      dropChunks();
    }
    if (cache.chunks == null) {
      cache.chunks = new LayerChunks(layer, mapGraphics, painter);
    }
    return cache.chunks;
  }

  private Cache cacheFor(Painter painter) {
    int index = painter.scene == null ? 0 : painter.scene.viewIndex();
    while (caches.length <= index) {
      caches = Arrays.copyOf(caches, caches.length + 1);
      caches[caches.length - 1] = new Cache();
    }
    return caches[index];
  }

  /** Draws what its chunks last selected. */
  void drawSelected(Painter painter) {
    LayerChunks current = chunksFor(painter);
    walk.drawAll(painter, current, isOneByOne(painter, current));
  }

  private boolean isOneByOne(Painter painter, LayerChunks current) {
    boolean plainSum = layer.data.style().blendMode() == BlendMode.ADD && painter.opacity() == 1;
    return layer.readsBackdrop()
        && !plainSum
        && current.layout.overlaps(current.reach.width(), current.reach.height());
  }

  private boolean drawFlat(Painter painter) {
    if (painter.opacity() < 1
        || layer.map.transform().isScreenSpace()
        || layer.isTinted()
        || !PageSheet.suits(painter, view)
        || !findRun(painter)) {
      return false;
    }
    Cache cache = cacheFor(painter);
    if (cache.ownPages != null && !cache.ownPages.serves(painter, view)) {
      cache.dropPages();
    }
    FlattenedLayers pages =
        cache.ownPages == null ? new FlattenedLayers(painter, view) : cache.ownPages;
    cache.ownPages = pages;
    if (!pages.draw(run, view)) {
      return false;
    }
    for (int i = 0; i < run.size(); i++) {
      run.get(i).cacheFor(painter).shownBy = pages;
      run.get(i).alreadyDrawn = i > 0;
    }
    return true;
  }

  /**
   * Lists this layer and those that are drawn right after it and move with it, if there are any.
   */
  private boolean findRun(Painter painter) {
    run.clear();
    List<LayerState> layers = mapGraphics.layers();
    double from = Objects.requireNonNull(layer.picture).transform().worldZ();
    double below = Double.NEGATIVE_INFINITY;
    int pictures = 0;
    for (int i = layers.indexOf(layer); i < layers.size(); i++) {
      LayerState next = layers.get(i);
      if (next.picture == null) {
        continue;
      }
      double z = next.picture.transform().worldZ();
      if (z <= below || !painter.drawsOnly(++pictures, from, z)) {
        break;
      }
      below = z;
      if (next.shown && next.shownOpacity > 0) {
        TileLayerGraphic tiles = MapGraphics.tilesOf(next);
        if (tiles == null || !tiles.canLieOn(layer, painter)) {
          break;
        }
        run.add(tiles);
      }
    }
    return run.size() > 1;
  }

  private boolean canLieOn(LayerState lowest, Painter painter) {
    LayerChunks chunks = cacheFor(painter).chunks;
    double shiftX = layer.shownX - lowest.shownX;
    double shiftY = layer.shownY - lowest.shownY;
    return (chunks == null || chunks.isStill())
        && !layer.movedInPlay
        && !layer.sortedByFoot
        && layer.data.style().blendMode() == BlendMode.NORMAL
        && layer.shownParallax.equals(lowest.shownParallax)
        && layer.parallaxOrigin.equals(lowest.parallaxOrigin)
        && shiftX == Math.rint(shiftX)
        && shiftY == Math.rint(shiftY);
  }
}
