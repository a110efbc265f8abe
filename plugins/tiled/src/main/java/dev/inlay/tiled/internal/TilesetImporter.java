package dev.inlay.tiled.internal;

import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import java.util.Set;

/** Reads a tileset that is asked for by itself. */
public final class TilesetImporter implements Importer<Tileset> {
  @Override
  public Class<Tileset> type() {
    return Tileset.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("tsx", "tsj", "json", "xml");
  }

  @Override
  public boolean accepts(ImportContext context) {
    return Documents.mayBe("tileset", context);
  }

  @Override
  public Tileset read(ImportContext context) {
    return new Session(context).tileset(context);
  }
}
