package dev.inlay.samples.dungeon;

import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.level.Cell;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.TileMap;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Plays the game through its keys, for the demo and the tests. */
public final class Explorer {
  private static final double REACH = 26;

  private Explorer() {}

  /** Walks to the key and then to the chest, and strikes at whatever comes near. */
  public static void steer(TestGame game, int frame) {
    Player player = game.find(Player.class);
    walkToward(game, game.find(player.hasKey() ? "chest" : "key").transform().position());
    boolean threatened =
        game.findAll(Monster.class).stream()
            .anyMatch(monster -> monster.position().distanceTo(player.position()) < REACH);
    set(game, Key.SPACE, threatened && !player.hasWon());
  }

  /** Holds the arrows that lead along the shortest way, around walls and lava. */
  static void walkToward(TestGame game, Vec goal) {
    TileMap map = game.find(TileMap.class);
    Vec position = game.find(Player.class).position();
    Cell here = map.cellAt(position);
    Cell next = nextSteps(map, map.cellAt(goal)).getOrDefault(here, here);
    Vec way = map.centerOf(next.x(), next.y()).minus(position);
    set(game, Key.LEFT, way.x() < -1);
    set(game, Key.RIGHT, way.x() > 1);
    set(game, Key.UP, way.y() < -1);
    set(game, Key.DOWN, way.y() > 1);
  }

  /** For each cell, its neighbour on the way to the goal. Only the open cells lead further. */
  private static Map<Cell, Cell> nextSteps(TileMap map, Cell goal) {
    MapTileLayer walls = map.tileLayer("Walls");
    MapTileLayer lava = map.tileLayer("Lava");
    Map<Cell, Cell> steps = new HashMap<>(Map.of(goal, goal));
    Queue<Cell> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      Cell from = open.remove();
      for (Vec way : List.of(Vec.LEFT, Vec.RIGHT, Vec.UP, Vec.DOWN)) {
        Cell to = new Cell(from.x() + (int) way.x(), from.y() + (int) way.y());
        if (steps.putIfAbsent(to, from) == null
            && !walls.hasTile(to.x(), to.y())
            && !lava.hasTile(to.x(), to.y())) {
          open.add(to);
        }
      }
    }
    return steps;
  }

  private static void set(TestGame game, Key key, boolean down) {
    if (down) {
      game.hold(key);
    } else {
      game.release(key);
    }
  }
}
