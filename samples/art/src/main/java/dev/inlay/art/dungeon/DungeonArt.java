package dev.inlay.art.dungeon;

import static dev.inlay.art.kit.WavFile.Wave.NOISE;
import static dev.inlay.art.kit.WavFile.Wave.SINE;
import static dev.inlay.art.kit.WavFile.Wave.SQUARE;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Fox;
import dev.inlay.art.kit.Plan;
import dev.inlay.art.kit.SpriteFusionFile;
import dev.inlay.art.kit.WavFile;
import dev.inlay.level.Cell;
import java.util.Map;

/** Writes the dungeon's map, sprites and sounds. */
public final class DungeonArt {
  private static final Plan PLAN =
      new Plan(
          """
      ########################################
      ########################################
      ###T###T#######T#####T#######T######T###
      #bb.......###*.........*###............#
      #b........###..V.....V..###...s....*...#
      #...P.................................h#
      #.................o..............S.....#
      #........*###...........###..s.........#
      ####.########b...G......###b.......~~~~#
      ####.###########T..T###########...~~~~~#
      ###TDT###########..###########T...T#####
      #*.......*#######..######~~~~~~...~~~~~#
      #.........###T###..###T##~~..........~~#
      #.o..G..o.##b..........##~~.G........~~#
      #.........##..s.....S..##~~..~~~~~~..~~#
      #.V.....V.##...o...o...#T~~..~~~~~~..~~#
      #.........##.................~~.K.~..~~#
      #~~.....~~##.................~~...~V.~~#
      #~~.....~~##...o...o...##~~..~~~.~~..~~#
      #~~..X..~~##h...G.....*##~~..........~~#
      #~~*...*~~##bb.......*b##~~*...s....*~~#
      #~~~~~~~~~###############~~~~~~~~~~~~~~#
      ########################################
      """);

  private static final String WALLS = "#T";

  private DungeonArt() {}

  /** Writes all of the game's files. */
  public static void write(Folder folder) {
    map().write(folder);
    Fox.athlete().write(folder, "fox");
    Creatures.sheet().write(folder, "creatures");
    Things.sheet().write(folder, "things");
    new WavFile().tone(NOISE, 0, 0.11, 9000, 2500, 0.22).write(folder, "swish");
    new WavFile()
        .tone(SINE, 0, 0.14, 380, 70, 0.6)
        .tone(NOISE, 0, 0.07, 2500, 800, 0.3)
        .write(folder, "thud");
    new WavFile().notes(SQUARE, 0.05, 0.25, "E5 B5 E6 - -").write(folder, "chime");
    new WavFile().notes(SQUARE, 0.1, 0.28, "A4 C5 E5 A5 - G5 A5 - - -").write(folder, "fanfare");
  }

  private static SpriteFusionFile map() {
    SpriteFusionFile map = new SpriteFusionFile(PLAN.width(), PLAN.height(), Masonry.TILE);
    SpriteFusionFile.Layer floor = map.layer("Floor", false);
    SpriteFusionFile.Layer lava = map.layer("Lava", true);
    SpriteFusionFile.Layer walls = map.layer("Walls", true);
    for (int y = 0; y < PLAN.height(); y++) {
      for (int x = 0; x < PLAN.width(); x++) {
        int variant = (int) (Canvas.scatter(x, y, 4) * 16);
        if (PLAN.is(x, y, WALLS)) {
          walls.put(x, y, wall(x, y, variant));
        } else if (PLAN.is(x, y, "~")) {
          lava.put(
              x,
              y,
              Masonry.lava(x, y, !PLAN.is(x, y - 1, "~")),
              variant < 5 ? Map.of("embers", 1 + variant) : Map.of());
        } else {
          floor.put(x, y, Masonry.floor(variant, PLAN.is(x, y - 1, WALLS)));
        }
      }
    }
    PLAN.find("b").forEach(cell -> walls.put(cell.x(), cell.y(), Masonry.barrel()));
    PLAN.find("o").forEach(cell -> walls.put(cell.x(), cell.y(), Masonry.pillar()));
    SpriteFusionFile.Layer spawns = map.layer("Spawns", false);
    spawn(spawns, "T", Things.torch(0), Map.of("entity", "Torch"));
    spawn(spawns, "P", new Canvas(16, 16).paste(Fox.portrait(), 1, 3), Map.of("entity", "Player"));
    spawn(
        spawns,
        "G",
        Creatures.goblin(0),
        Map.of("entity", "Goblin", "heading", "east", "speed", 38));
    spawn(
        spawns,
        "V",
        Creatures.goblin(0),
        Map.of("entity", "Goblin", "heading", "south", "speed", 30));
    spawn(spawns, "s", Creatures.slime(0), Map.of("entity", "Slime", "health", 1, "speed", 40));
    spawn(spawns, "S", Creatures.slime(0), Map.of("entity", "Slime", "health", 3, "speed", 62));
    spawn(spawns, "K", Things.key(), Map.of("entity", "Key"));
    spawn(spawns, "D", Things.door(0), Map.of("entity", "Door"));
    spawn(spawns, "*", Things.gem(0), Map.of("entity", "Gem"));
    spawn(spawns, "h", Things.heart(), Map.of("entity", "Heart"));
    spawn(spawns, "X", Things.chest(false), Map.of("entity", "Chest"));
    return map;
  }

  private static Canvas wall(int x, int y, int variant) {
    if (showsFace(x, y)) {
      return Masonry.face(variant);
    }
    return Masonry.top((across, down) -> isLower(x + across, y + down));
  }

  private static boolean showsFace(int x, int y) {
    return !PLAN.is(x, y + 1, WALLS);
  }

  private static boolean isLower(int x, int y) {
    return !PLAN.is(x, y, WALLS) || showsFace(x, y);
  }

  private static void spawn(
      SpriteFusionFile.Layer layer, String letter, Canvas marker, Map<String, ?> attributes) {
    for (Cell cell : PLAN.find(letter)) {
      layer.put(cell.x(), cell.y(), marker, attributes);
    }
  }
}
