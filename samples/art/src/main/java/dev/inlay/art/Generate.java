package dev.inlay.art;

import dev.inlay.art.dungeon.DungeonArt;
import dev.inlay.art.islands.IslandsArt;
import dev.inlay.art.jumper.JumperArt;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.meadow.MeadowArt;
import dev.inlay.art.platformer.PlatformerArt;
import dev.inlay.art.stacks.StacksArt;
import dev.inlay.art.vistas.VistasArt;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes each game's files into a folder of its name. */
public final class Generate {
  private Generate() {}

  static Map<String, Consumer<Folder>> games() {
    Map<String, Consumer<Folder>> games = new TreeMap<>();
    games.put("dungeon", DungeonArt::write);
    games.put("islands", IslandsArt::write);
    games.put("jumper", JumperArt::write);
    games.put("meadow", MeadowArt::write);
    games.put("vistas", VistasArt::write);
    games.put("platformer", PlatformerArt::write);
    games.put("stacks", StacksArt::write);
    return games;
  }

  /** Takes the folder to write into, and then the names of some games or none for all. */
  public static void main(String[] args) {
    Map<String, Consumer<Folder>> games = games();
    List<String> named = List.of(args).subList(Math.min(1, args.length), args.length);
    if (args.length == 0 || !games.keySet().containsAll(named)) {
      System.err.println("Usage: Generate FOLDER [GAME...], where the games are " + games.keySet());
      System.exit(2);
    }
    games.forEach(
        (name, art) -> {
          if (named.isEmpty() || named.contains(name)) {
            art.accept(new Folder(Path.of(args[0], name)));
          }
        });
  }
}
