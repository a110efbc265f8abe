package dev.inlay.tiled.internal;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Cells;
import dev.inlay.level.Grid;
import dev.inlay.plugin.ImportException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes the cells of all tile layers of a map, side by side where they are large. */
final class TileLayers {
  private static final long WORTH_THREADS = 1 << 18;
  private static final int WIDEST_BAND = 1 << 16;

  private final Map<Element, List<Block>> blocks = new LinkedHashMap<>();
  private final MapGeometry geometry;
  private long total;

  /** Measures the layers against the limits, and decodes nothing yet. */
  TileLayers(Session session, MapGeometry geometry, List<Element> layers) {
    this.geometry = geometry;
    for (Element layer : layers) {
      blocks.put(layer, layer.checked(() -> blocksOf(session, layer)));
    }
  }

  private List<Block> blocksOf(Session session, Element layer) {
    Optional<Element> found = layer.child("data");
    if (found.isEmpty()) {
      if (!geometry.infinite()) {
        throw layer.error(layer + " has no data.");
      }
      return List.of();
    }
    Element data = found.get();
    List<Block> parts = new ArrayList<>();
    for (Element chunk : data.children("chunk")) {
      Cell corner =
          new Cell(
              offset(layer, "x") + offset(chunk, "x"), offset(layer, "y") + offset(chunk, "y"));
      parts.add(
          new Block(
              layer,
              data,
              chunk,
              claim(
                  session, chunk, corner, chunk.atLeast(0, "width"), chunk.atLeast(0, "height"))));
    }
    if (parts.isEmpty() && !(geometry.infinite() && isBlank(data))) {
      Cell corner = new Cell(offset(layer, "x"), offset(layer, "y"));
      parts.add(
          new Block(
              layer,
              data,
              data,
              claim(
                  session,
                  layer,
                  corner,
                  layer.atLeast(0, "width", geometry.columns()),
                  layer.atLeast(0, "height", geometry.rows()))));
    }
    return parts;
  }

  private static int offset(Element element, String axis) {
    return (int) element.whole(axis, 0, -CellArea.REACH, CellArea.REACH);
  }

  private static boolean isBlank(Element data) {
    return data.gids()
        .map(listed -> listed.length == 0)
        .orElseGet(() -> data.content().text().isBlank());
  }

  private CellArea claim(Session session, Element element, Cell corner, int width, int height) {
    session.claimCells(element, (long) width * height);
    total += (long) width * height;
    return new CellArea(corner.x(), corner.y(), width, height);
  }

  Map<Element, Cells> decode(Gids gids) {
    int plainUpTo = gids.plainUpTo();
    List<Decoding> jobs =
        blocks.keySet().stream().map(layer -> new Decoding(layer, gids, plainUpTo)).toList();
    (total < WORTH_THREADS ? jobs.stream() : jobs.parallelStream()).forEach(Decoding::run);
    // Failures and strays are reported in the file's order, whichever thread met one first.
    Map<Element, Cells> cells = new LinkedHashMap<>();
    for (Decoding job : jobs) {
      if (job.failure != null) {
        throw job.failure;
      }
      cells.put(job.layer, job.cells.build());
    }
    long strays = jobs.stream().mapToLong(job -> job.strays).sum();
    jobs.stream()
        .filter(job -> job.strays > 0)
        .findFirst()
        .ifPresent(
            job ->
                job.layer.warn(
                    job.firstStray
                        + ", which no tileset has, so it is left empty."
                        + (strays > 1 ? " The map has " + strays + " such cells." : "")));
    return cells;
  }

  /** The work on one layer. */
  private final class Decoding {
    private final Element layer;
    private final Gids gids;
    private final int plainUpTo;
    private final Cells.Builder cells = Cells.builder();
    private int[] band = new int[1];
    private long strays;
    private String firstStray = "";
    private @Nullable ImportException failure;

    Decoding(Element layer, Gids gids, int plainUpTo) {
      this.layer = layer;
      this.gids = gids;
      this.plainUpTo = plainUpTo;
    }

    void run() {
      try {
        blocks.getOrDefault(layer, List.of()).forEach(this::decode);
      } catch (ImportException broken) {
        failure = broken;
      }
      band = new int[1];
    }

    private void decode(Block block) {
      try (GidSource source = GidSource.of(block)) {
        long done = 0;
        while (done < block.size()) {
          CellArea piece = pieceAt(block.cellAt(done), block.area());
          int count = piece.width() * piece.height();
          band = band.length < count ? new int[count] : band;
          int found = source.read(band, count);
          if (found < count) {
            throw block.tooFew(done + found);
          }
          toCodes(block, done, count);
          cells.set(piece, band);
          done += count;
        }
        if (source.read(band, 1) > 0) {
          throw block.tooMany();
        }
      }
    }

    /** The rows down to the end of a chunk, or of an absurdly wide layer a part of one row. */
    private CellArea pieceAt(Cell start, CellArea area) {
      if (area.width() > WIDEST_BAND) {
        return new CellArea(
            start.x(), start.y(), Math.min(WIDEST_BAND, area.right() - start.x()), 1);
      }
      int bottom = Math.min(area.bottom(), (start.y() | (Cells.CHUNK_SIZE - 1)) + 1);
      return new CellArea(start.x(), start.y(), area.width(), bottom - start.y());
    }

    private void toCodes(Block block, long done, int count) {
      boolean hexagonal = geometry.grid().orientation() == Grid.Orientation.HEXAGONAL;
      for (int i = 0; i < count; i++) {
        int gid = band[i];
        if (gid < 0 || gid > plainUpTo) {
          band[i] = gids.code(gid, hexagonal);
          if (band[i] == Gids.STRAY) {
            band[i] = 0;
            if (strays++ == 0) {
              firstStray =
                  "cell "
                      + block.cellAt(done + i)
                      + " of "
                      + layer
                      + " holds tile "
                      + (gid & Gids.ID_MASK);
            }
          }
        }
      }
    }
  }
}
