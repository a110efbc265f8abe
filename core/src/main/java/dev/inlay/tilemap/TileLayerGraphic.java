package dev.inlay.tilemap;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.TileGraphic;
import dev.inlay.image.BlendMode;
import dev.inlay.level.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tile layer: flattened with the layers above it where it can be, or else from its chunks.
 */
final class TileLayerGraphic implements TileGraphic {
  /** More than the error of converting a y between the world and the layer. */
  private static final double ROUNDING = 1e-4;

  final MapTileLayer layer;
  private final Scenery scenery;
  private final ChunkWalk walk = new ChunkWalk();
  private final List<TileLayerGraphic> run = new ArrayList<>();
  private final double[] view = new double[4];
  private @Nullable LayerChunks chunks;

  /** The pages of the run that starts with this layer. */
  private @Nullable FlatLayers ownPages;

  /** The pages that last showed this layer, which may be those of one beneath. */
  private @Nullable FlatLayers shownBy;

  private boolean alreadyDrawn;

  TileLayerGraphic(MapTileLayer layer, Scenery scenery) {
    this.layer = layer;
    this.scenery = scenery;
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    if (alreadyDrawn) {
      alreadyDrawn = false;
      dropPages();
      return;
    }
    Painter painter = Painter.of(draw);
    LayerView.enter(painter, layer);
    painter.visibleArea(view);
    if (!drawFlat(painter)) {
      dropPages();
      chunksFor(painter).load(view).select(view);
      drawSelected(painter);
    }
  }

  @Override
  public double drawBetween(Painter painter, double fromY, double toY) {
    LayerView.enter(painter, layer);
    LayerChunks current = chunksFor(painter);
    if (fromY == Double.NEGATIVE_INFINITY) {
      dropPages();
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
    dropPages();
    dropChunks();
  }

  void cellChanged(int x, int y) {
    if (chunks != null) {
      chunks.cellChanged(x, y);
      if (shownBy != null) {
        Grid grid = layer.grid();
        shownBy.changed(
            layer.shownX + grid.tileLeft(x, y),
            layer.shownY + grid.tileBottom(x, y),
            chunks.paletteReach());
      }
    }
  }

  /** Forgets all that was made from the layer's tilesets. */
  void dropChunks() {
    if (chunks != null) {
      chunks.close();
      chunks = null;
      layer.revision++;
    }
  }

  LayerChunks chunksFor(Painter painter) {
    if (chunks != null && !chunks.serves(painter)) {
      dropChunks();
    }
    if (chunks == null) {
      chunks = new LayerChunks(layer, scenery, painter);
    }
    return chunks;
  }

  /** Draws what its chunks last selected. */
  void drawSelected(Painter painter) {
    LayerChunks current = chunksFor(painter);
    walk.drawAll(painter, current, isOneByOne(painter, current));
  }

  private boolean isOneByOne(Painter painter, LayerChunks current) {
    boolean plainSum = layer.data().style().blendMode() == BlendMode.ADD && painter.opacity() == 1;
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
    if (ownPages != null && !ownPages.serves(painter, view)) {
      dropPages();
    }
    FlatLayers pages = ownPages == null ? new FlatLayers(painter, view) : ownPages;
    ownPages = pages;
    if (!pages.draw(run, view)) {
      return false;
    }
    for (int i = 0; i < run.size(); i++) {
      run.get(i).shownBy = pages;
      run.get(i).alreadyDrawn = i > 0;
    }
    return true;
  }

  /**
   * Lists this layer and those that are drawn right after it and move with it, if there are any.
   */
  private boolean findRun(Painter painter) {
    run.clear();
    List<MapLayer> layers = layer.map.layers();
    double from = Objects.requireNonNull(layer.picture).transform().worldZ();
    double below = Double.NEGATIVE_INFINITY;
    int pictures = 0;
    for (int i = layers.indexOf(layer); i < layers.size(); i++) {
      MapLayer next = layers.get(i);
      if (next.picture == null) {
        continue;
      }
      double z = next.picture.transform().worldZ();
      if (z <= below || !painter.drawsOnly(++pictures, from, z)) {
        break;
      }
      below = z;
      if (next.shown && next.shownOpacity > 0) {
        if (!(next instanceof MapTileLayer tiles)
            || tiles.graphic == null
            || !tiles.graphic.canLieOn(layer)) {
          break;
        }
        run.add(tiles.graphic);
      }
    }
    return run.size() > 1;
  }

  private boolean canLieOn(MapLayer lowest) {
    double shiftX = layer.shownX - lowest.shownX;
    double shiftY = layer.shownY - lowest.shownY;
    return (chunks == null || chunks.isStill())
        && !layer.isMovedInPlay()
        && layer.data().style().blendMode() == BlendMode.NORMAL
        && layer.shownParallax.equals(lowest.shownParallax)
        && layer.parallaxOrigin.equals(lowest.parallaxOrigin)
        && shiftX == Math.rint(shiftX)
        && shiftY == Math.rint(shiftY);
  }

  private void dropPages() {
    if (ownPages != null) {
      ownPages.close();
      ownPages = null;
    }
  }
}
