package dev.inlay.tiled.internal;

import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads a {@code .world} as a level whose parts are its maps. */
final class WorldReader {
  /**
   * The characters that all patterns together may look at; a sound one needs a few for each in a
   * name.
   */
  private static final long MOST_STEPS = 50_000_000;

  private record Placement(ImportContext map, Vec position) {}

  private final Session session;
  private final ImportContext file;
  private final JsonTree tree;
  private final Set<Placement> placements = new LinkedHashSet<>();
  private long steps;

  WorldReader(Session session, ImportContext file) {
    this.session = session;
    this.file = file;
    tree = new JsonTree(file);
  }

  Level read() {
    Json json = file.json();
    if (!json.has("maps") && !json.has("patterns")) {
      throw file.error(
          json.line(),
          "a Tiled world was expected, but the file has neither \"maps\" nor \"patterns\".");
    }
    for (Json listed : json.get("maps").items()) {
      Element map = tree.element("map", listed);
      placements.add(
          new Placement(session.references().open(map, "fileName"), map.vec("x", "y", 0)));
    }
    json.get("patterns").items().forEach(pattern -> addMatches(tree.element("pattern", pattern)));
    Map<ImportContext, Level> maps = new HashMap<>();
    List<Level.Part> parts =
        placements.stream()
            .map(
                placed ->
                    new Level.Part(
                        maps.computeIfAbsent(placed.map(), map -> MapReader.read(session, map)),
                        placed.position()))
            .toList();
    Level.Builder world =
        Level.builder(parts.isEmpty() ? Grid.orthogonal(1, 1) : parts.get(0).level().grid());
    parts.forEach(part -> world.part(part.level(), part.position()));
    parts.stream()
        .filter(part -> part.level().camera().isPresent())
        .findFirst()
        .ifPresent(
            part ->
                part.level()
                    .camera()
                    .ifPresent(
                        camera ->
                            world.camera(camera.position().plus(part.position()), camera.zoom())));
    session.properties().describe(world, tree.element("world", json), "world");
    return world.name(MapReader.levelName(file)).build();
  }

  private void addMatches(Element pattern) {
    Pattern regexp = compile(pattern);
    boolean matched = false;
    for (String name : file.siblings()) {
      String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
      Matcher match = regexp.matcher(new Metered(name, pattern));
      if (MapImporter.MAP_EXTENSIONS.contains(ending) && match.find()) {
        Vec index = new Vec(coordinate(pattern, match, 1), coordinate(pattern, match, 2));
        Vec position =
            index
                .times(pattern.vec("multiplierX", "multiplierY", 1))
                .plus(pattern.vec("offsetX", "offsetY", 0));
        placements.add(new Placement(file.resolve(name, pattern.line()), position));
        matched = true;
      }
    }
    if (!matched) {
      pattern.warn(
          "the pattern "
              + Element.quoted(regexp.pattern())
              + " matches no map in the world's folder.");
    }
  }

  private static double coordinate(Element pattern, Matcher match, int group) {
    String digits = match.group(group);
    return digits == null || digits.isEmpty() ? 0 : pattern.parseNumber("group " + group, digits);
  }

  private static Pattern compile(Element pattern) {
    String regexp = pattern.string("regexp");
    try {
      Pattern compiled = Pattern.compile(regexp);
      if (compiled.matcher("").groupCount() != 2) {
        throw pattern.mismatch("regexp", regexp, "an expression with two groups, for x and y");
      }
      return compiled;
    } catch (PatternSyntaxException broken) {
      throw pattern.mismatch(
          "regexp", regexp, "a regular expression (" + broken.getDescription() + ")");
    }
  }

  /**
   * A name that counts how often it is looked at, which is the only way to stop a runaway
   * expression.
   */
  private final class Metered implements CharSequence {
    private final String name;
    private final Element pattern;

    Metered(String name, Element pattern) {
      this.name = name;
      this.pattern = pattern;
    }

    @Override
    public char charAt(int index) {
      step();
      return name.charAt(index);
    }

    @Override
    public int length() {
      step();
      return name.length();
    }

    private void step() {
      if (++steps > MOST_STEPS) {
        throw pattern.error(
            "the pattern "
                + Element.quoted(pattern.string("regexp"))
                + " takes too long to match. Simplify it.");
      }
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return name.subSequence(start, end);
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
