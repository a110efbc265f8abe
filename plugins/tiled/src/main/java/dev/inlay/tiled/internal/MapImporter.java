package dev.inlay.tiled.internal;

import dev.inlay.level.Level;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import java.util.Set;

/** Reads maps and worlds. */
public final class MapImporter implements Importer<Level> {
  static final Set<String> MAP_EXTENSIONS = Set.of("tmx", "tmj", "json", "xml");

  @Override
  public Class<Level> type() {
    return Level.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("tmx", "tmj", "json", "xml", "world");
  }

  @Override
  public boolean accepts(ImportContext context) {
    return Documents.mayBe("map", context);
  }

  @Override
  public Level read(ImportContext context) {
    Session session = new Session(context);
    Level level =
        context.extension().equals("world")
            ? new WorldReader(session, context).read()
            : MapReader.read(session, context);
    session.conventions().requireNamedLayers();
    return level;
  }
}
