package dev.inlay.tiled.internal;

import dev.inlay.level.Properties;
import dev.inlay.level.Tile;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What all files of one import share, so that a world's maps read each tileset and template once.
 */
final class Session {
  private final References references;
  private final Conventions conventions;
  private final PropertyReader properties;
  private final Map<ImportContext, Tileset> tilesets = new HashMap<>();
  private final Map<ImportContext, ObjectSource> templates = new HashMap<>();
  private final IdentityHashMap<Tile, Properties> statedTileProperties = new IdentityHashMap<>();
  private final Set<ImportContext> beingRead = new HashSet<>();
  private final IdentityHashMap<Tileset, Alignment> alignments = new IdentityHashMap<>();
  private long cells;

  Session(ImportContext asset) {
    references = new References(asset);
    conventions = new Conventions(asset);
    properties = new PropertyReader(new Project(asset), references);
  }

  References references() {
    return references;
  }

  Conventions conventions() {
    return conventions;
  }

  PropertyReader properties() {
    return properties;
  }

  void setStatedProperties(Tile tile, Properties stated) {
    statedTileProperties.put(tile, stated);
  }

  /**
   * A tile's properties without its class's defaults, which an object of another class must not
   * inherit.
   */
  Properties statedPropertiesOf(Tile tile) {
    return statedTileProperties.getOrDefault(tile, Properties.EMPTY);
  }

  void setAlignment(Tileset tileset, Alignment alignment) {
    alignments.put(tileset, alignment);
  }

  Alignment alignmentOf(Tileset tileset) {
    return alignments.getOrDefault(tileset, Alignment.UNSPECIFIED);
  }

  Tileset tileset(ImportContext file) {
    return once(file, tilesets, () -> TilesetReader.read(this, Documents.open(file, "tileset")));
  }

  /** The tileset in the file that an element of a map or template names. */
  Tileset externalTileset(Element reference) {
    return tileset(follow(reference, "source"));
  }

  /** The template that an object is an instance of. */
  ObjectSource templateOf(Element instance) {
    ImportContext file = follow(instance, "template");
    return once(
        file,
        templates,
        () -> {
          Element template = Documents.open(file, "template");
          Element object =
              template
                  .child("object")
                  .orElseThrow(() -> template.error("the template holds no object."));
          return ObjectSource.of(this, object, Gids.read(this, template));
        });
  }

  /** Counts cells toward the limit, before any room is made for them. */
  void claimCells(Element element, long count) {
    element.file().checkLimit(Limit.CELLS, count, element.line());
    cells += count;
    element.file().checkLimit(Limit.CELLS, cells, element.line());
  }

  private ImportContext follow(Element element, String attribute) {
    ImportContext file = references.open(element, attribute);
    if (beingRead.contains(file)) {
      throw element.error(
          file
              + " refers to itself, directly or through other files. Remove the "
              + attribute
              + " here.");
    }
    return file;
  }

  private <T> T once(ImportContext file, Map<ImportContext, T> known, Supplier<T> reading) {
    T result = known.get(file);
    if (result == null) {
      beingRead.add(file);
      file.checkLimit(Limit.NESTING, beingRead.size());
      result = reading.get();
      beingRead.remove(file);
      known.put(file, result);
    }
    return result;
  }
}
