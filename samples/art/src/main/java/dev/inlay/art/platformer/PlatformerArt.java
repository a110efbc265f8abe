package dev.inlay.art.platformer;

import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Fox;
import dev.inlay.art.kit.Plan;
import java.util.List;

/** Writes the platformer's levels, sprites and sounds. */
public final class PlatformerArt {
  private PlatformerArt() {}

  /** Writes all the files. */
  public static void write(Folder folder) {
    Landscape day = new Landscape(Backdrop.DAY, folder);
    day.writeLevel("title", new Plan(Levels.TITLE), List.of());
    day.writeLevel(
        "hills",
        new Plan(Levels.HILLS),
        List.of(
            "Arrows run, Space jumps.\nHold it to jump higher!",
            "Beware of the bee.\nHold Down to duck and crawl.",
            "Foxes cannot swim.\nTake the ferry."));
    day.writeTileset();
    Landscape dusk = new Landscape(Backdrop.DUSK, folder);
    dusk.writeLevel(
        "ridge",
        new Plan(Levels.RIDGE),
        List.of("Nearly home. Down and Space\ndrop you through a plank."));
    dusk.writeTileset();
    Fox.athlete().write(folder, "fox");
    Props.write(folder);
    Sounds.write(folder);
  }
}
