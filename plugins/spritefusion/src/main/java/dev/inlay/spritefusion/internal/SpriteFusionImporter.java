package dev.inlay.spritefusion.internal;

import dev.inlay.level.Level;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Json;
import java.util.Set;
import java.util.stream.Stream;

/** Reads exports and saved projects. */
public final class SpriteFusionImporter implements Importer<Level> {
  /** The option that names an export's sheet. */
  public static final String SHEET = "spritesheet";

  /** The start of the options that name object layers. */
  public static final String OBJECTS = "objects.";

  /** The option that names the attribute that holds a tile's class. */
  public static final String CLASS_ATTRIBUTE = "classAttribute";

  @Override
  public Class<Level> type() {
    return Level.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  /** Two keys are enough, so that a map that lacks one is told so rather than passed over. */
  @Override
  public boolean accepts(ImportContext context) {
    Json json = context.json();
    return Stream.of("tileSize", "layers", "mapWidth", "spriteSheets").filter(json::has).count()
            >= 2
        && !json.has("tilewidth");
  }

  @Override
  public Level read(ImportContext context) {
    return new MapReader(context).read();
  }
}
