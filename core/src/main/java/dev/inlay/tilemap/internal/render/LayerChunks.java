package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.level.Grid;
import dev.inlay.level.PlacedTile;
import dev.inlay.tilemap.internal.layer.CellRange;
import dev.inlay.tilemap.internal.layer.CellStore;
import dev.inlay.tilemap.internal.layer.LongMap;
import dev.inlay.tilemap.internal.layer.TileGeometry;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps quads for the chunks of a layer that are in or just outside the view, and for no others. It
 * lasts as long as the layer's cells, tilesets, tint and atlas do.
 */
final class LayerChunks implements LongConsumer, AutoCloseable {
  /** A chunk stays until it is this many cells out of view, so that a camera may waver. */
  private static final int MARGIN = CellStore.SIZE / 2;

  private static final int KNOWN = 1024;

  final ChunkLayout layout;
  final LayerMesh mesh;

  /** The chunks that show in this frame, in the order of drawing. */
  final List<ChunkMesh> inView = new ArrayList<>();

  /** Holds any tile of {@link #inView}, from the corner that it stands on. */
  final Extent reach = new Extent();

  private final TileLayerState layer;
  private final MapGraphics mapGraphics;
  private final Painter painter;

  /** Present if tall things are sorted by their foot. */
  private final @Nullable TileFeet feet;

  private final TileAtlas atlas;
  private final boolean tinted;
  private final LongMap<TileQuads> looks = new LongMap<>();
  private final int[] knownCodes = new int[KNOWN];
  private final TileQuads.@Nullable Frame[] knownFrames = new TileQuads.Frame[KNOWN];
  private final LongMap<ChunkMesh> byKey = new LongMap<>();
  private final List<ChunkMesh> live = new ArrayList<>();
  private final List<ChunkMesh> spare = new ArrayList<>();
  private final Rect paletteReach;
  private final CellRange range;
  private boolean still;

  /** Whether the chunks in range are built, and stay so until a cell or the range changes. */
  private boolean settled;

  LayerChunks(TileLayerState layer, MapGraphics mapGraphics, Painter painter) {
    this.layer = layer;
    this.mapGraphics = mapGraphics;
    this.painter = painter;
    layout = mapGraphics.layoutOf(layer.grid());
    atlas = mapGraphics.borrowAtlas(painter);
    mesh = new LayerMesh(painter);
    feet =
        layer.sortedByFoot && layer.grid().orientation() == Grid.Orientation.ORTHOGONAL
            ? new TileFeet(layer)
            : null;
    tinted = layer.isTinted();
    paletteReach = TileGeometry.pictureReach(layer.grid(), layer.palette);
    range = new CellRange(layer.grid(), paletteReach);
    still = layout.isOnWholePixels();
  }

  boolean serves(Painter other) {
    return atlas.serves(other) && tinted == layer.isTinted();
  }

  void cellChanged(int x, int y) {
    settled = false;
    // A cell may join or part a tall thing whose other tiles are in the chunks around.
    int around = feet == null ? 0 : TileFeet.REACH;
    for (int dy = -around; dy <= around; dy += CellStore.SIZE) {
      for (int dx = -around; dx <= around; dx += CellStore.SIZE) {
        ChunkMesh chunk = byKey.get(CellStore.key(x + dx, y + dy));
        if (chunk != null) {
          chunk.stale = true;
        }
      }
    }
  }

  /** Holds whatever a cell may show, from the corner that its tile stands on. */
  Rect paletteReach() {
    return paletteReach;
  }

  /** Whether every tile so far has been unanimated, with its pixels on those of the layer. */
  boolean isStill() {
    return still;
  }

  /** Builds what an area of the layer lacks, and lets go of what is far from it. */
  LayerChunks load(double[] area) {
    long firstChunk = CellStore.key(range.firstX, range.firstY);
    long lastChunk = CellStore.key(range.lastX, range.lastY);
    boolean any = range.cover(area[0], area[1], area[2], area[3], layer.cells.extent());
    if (any
        && settled
        && firstChunk == CellStore.key(range.firstX, range.firstY)
        && lastChunk == CellStore.key(range.lastX, range.lastY)) {
      return this;
    }
    retire(any);
    settled = any;
    if (any) {
      range.forEachChunk(layer.cells, this);
    }
    while (spare.size() > live.size() + 4) {
      spare.remove(spare.size() - 1);
    }
    if (mesh.isWasteful()) {
      live.forEach(ChunkMesh::vacate);
      mesh.shrink();
      settled = false;
      return load(area);
    }
    return this;
  }

  /** Works out {@link #inView} for an area within the loaded one, and says whether any shows. */
  boolean select(double[] area) {
    inView.clear();
    reach.clear();
    for (int i = 0; i < live.size(); i++) {
      ChunkMesh chunk = live.get(i);
      if (range.touches(chunk.key, 0) && chunk.cull(area)) {
        inView.add(chunk);
        reach.add(chunk.reach, 0, 0);
      }
    }
    return !inView.isEmpty();
  }

  /** Reorders {@link #inView} so that the chunks which share a row follow each other along it. */
  void orderAlongRows() {
    // Only an isometric row runs through chunks of two different diagonals.
    if (layout.grid.orientation() != Grid.Orientation.ISOMETRIC) {
      return;
    }
    for (int i = 1; i < inView.size(); i++) {
      for (int j = i; j > 0 && inView.get(j - 1).x > inView.get(j).x; j--) {
        Collections.swap(inView, j - 1, j);
      }
    }
  }

  /** Brings one chunk in range up to date. */
  @Override
  public void accept(long key) {
    ChunkMesh chunk = byKey.get(key);
    double seconds = painter.gameTime();
    if ((chunk == null || chunk.isOutOfDate(seconds))
        && layer.cells.copyChunk(key, mapGraphics.scratch().codes)) {
      chunk = chunk == null ? enlist(key) : chunk;
      chunk.build(mapGraphics.scratch(), this, seconds, layer.readsBackdrop());
    }
    settled &= chunk == null || !chunk.isAnimated();
  }

  TileQuads lookOf(int code) {
    TileQuads look = looks.get(code);
    if (look == null) {
      look = layer.palette.findTile(code).map(this::newLook).orElseGet(TileQuads::new);
      looks.put(code, look);
      still &= look.isStill();
    }
    if (!look.isAnimated()) {
      knownCodes[slotOf(code)] = code;
      knownFrames[slotOf(code)] = look.frameAt(0);
    }
    return look;
  }

  /** The one frame of an unanimated tile that was looked up lately, which saves most look-ups. */
  TileQuads.@Nullable Frame knownFrame(int code) {
    return knownCodes[slotOf(code)] == code ? knownFrames[slotOf(code)] : null;
  }

  /** Neighbouring numbers get slots of their own, and the flips in the top bits are mixed in. */
  private static int slotOf(int code) {
    return (code ^ (code >>> 22)) & (KNOWN - 1);
  }

  @Override
  public void close() {
    mesh.close();
    mapGraphics.returnAtlas(atlas);
  }

  private TileQuads newLook(PlacedTile placed) {
    return new TileQuads(
        placed,
        TileGeometry.box(layer.grid(), placed),
        tile -> atlas.piecesOf(mapGraphics.imageFor(tile.image(), tinted), tile.region()));
  }

  private ChunkMesh enlist(long key) {
    ChunkMesh chunk =
        spare.isEmpty() ? new ChunkMesh(layout, mesh, feet) : spare.remove(spare.size() - 1);
    chunk.moveTo(key);
    byKey.put(key, chunk);
    int index = live.size();
    while (index > 0 && live.get(index - 1).order > chunk.order) {
      index--;
    }
    live.add(index, chunk);
    return chunk;
  }

  private void retire(boolean anyInRange) {
    int kept = 0;
    for (int i = 0; i < live.size(); i++) {
      ChunkMesh chunk = live.get(i);
      if (anyInRange && range.touches(chunk.key, MARGIN)) {
        live.set(kept++, chunk);
      } else {
        byKey.remove(chunk.key);
        chunk.vacate();
        spare.add(chunk);
      }
    }
    while (live.size() > kept) {
      live.remove(live.size() - 1);
    }
  }
}
