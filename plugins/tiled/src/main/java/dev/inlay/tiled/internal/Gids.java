package dev.inlay.tiled.internal;

import dev.inlay.level.Cells;
import dev.inlay.level.Flip;
import dev.inlay.level.Palette;
import dev.inlay.level.Tileset;
import java.util.Map;
import java.util.TreeMap;

/**
 * The tilesets of a map or template, and how its global tile ids become the codes of {@link Cells}.
 */
record Gids(Palette palette) {
  /** What {@link #code} gives for a gid that no tile has. */
  static final int STRAY = Flip.HORIZONTAL.bits();

  /** The bits of a gid that are not flags. */
  static final int ID_MASK = (1 << 28) - 1;

  private static final int MIRRORS = 0xc0000000;
  private static final int DIAGONAL = 0x20000000;
  private static final int TURN_120 = 0x10000000;
  private static final int ONE_TURN = new Flip(false, false, false, 1).bits();

  static Gids read(Session session, Element owner) {
    // An empty tileset shares its firstgid with the next one, which wins.
    Map<Integer, Tileset> byFirstGid = new TreeMap<>();
    for (Element element : owner.children("tileset")) {
      byFirstGid.put(element.atLeast(1, "firstgid", 1), tileset(session, element));
    }
    Palette palette = Palette.EMPTY;
    for (Map.Entry<Integer, Tileset> entry : byFirstGid.entrySet()) {
      Palette earlier = palette;
      palette = owner.checked(() -> earlier.with(entry.getKey(), entry.getValue()));
    }
    return new Gids(palette);
  }

  private static Tileset tileset(Session session, Element element) {
    String source = element.string("source");
    if (source.startsWith(":/") || source.startsWith("qrc:/")) {
      element.warn(
          "the tileset "
              + Element.quoted(source)
              + " is built into Tiled, so its tiles are left empty.");
      return Tileset.collection().name(source).build();
    }
    return element.has("source")
        ? session.externalTileset(element)
        : TilesetReader.read(session, element);
  }

  /** The code for a gid with its flags: 0 for an empty cell, or {@link #STRAY}. */
  int code(int gid, boolean hexagonal) {
    int id = gid & ID_MASK;
    if (id == 0) {
      return 0;
    } else if (id > Cells.NUMBER_MASK || !palette.hasTile(id)) {
      return STRAY;
    } else if (!hexagonal) {
      return id | (gid & (MIRRORS | DIAGONAL));
    }
    int turns = ((gid & DIAGONAL) == 0 ? 0 : 1) + ((gid & TURN_120) == 0 ? 0 : 2);
    return id | (gid & MIRRORS) | (turns * ONE_TURN);
  }

  /** Every gid from 0 to this is its own code, which spares nearly every cell a search. */
  int plainUpTo() {
    int last = 0;
    while (last < 1 << 16 && palette.hasTile(last + 1)) {
      last++;
    }
    return last;
  }
}
