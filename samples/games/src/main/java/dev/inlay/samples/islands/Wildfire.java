package dev.inlay.samples.islands;

import dev.inlay.ecs.EntitySystem;
import dev.inlay.event.Emitter;
import dev.inlay.event.EventSource;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.time.SeededRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The system that starts fires, spreads them, and lets them be put out or burn down. */
final class Wildfire implements EntitySystem, EventSource {
  /** Lightning has set some trees alight. */
  record Struck() {}

  /** A burning tree was saved. */
  record Doused(Vec position) {}

  /** The last fire was put out. */
  record AllClear() {}

  /** Too many trees are lost, and the count is closed. */
  record Overrun() {}

  private record Fire(Cell cell, Vec position, double lit, ParticleEmitter smoke) {}

  static final int TREES_TO_LOSE = 40;
  private static final double SECONDS_TO_BURN = 16;
  private static final double SPARKS_A_SECOND = 0.4;
  private static final double SPLASH = 24;

  private final Emitter events = new Emitter();
  private final List<Fire> fires = new ArrayList<>();
  private final Terrain terrain;
  private final Ship ship;
  private final SeededRandom random;
  private double time;
  private double nextStrike = 0.5;
  private int strikes;
  private int saved;
  private int lost;

  Wildfire(Terrain terrain, Ship ship, SeededRandom random) {
    this.terrain = terrain;
    this.ship = ship;
    this.random = random;
  }

  @Override
  public Emitter events() {
    return events;
  }

  int saved() {
    return saved;
  }

  int lost() {
    return lost;
  }

  List<Vec> fires() {
    return fires.stream().map(Fire::position).toList();
  }

  Optional<Vec> nearest() {
    return fires().stream().min(Comparator.comparingDouble(ship.position()::distanceTo));
  }

  @Override
  public void update(double dt) {
    if (lost >= TREES_TO_LOSE) {
      return;
    }
    time += dt;
    if (time >= nextStrike) {
      strike();
    }
    for (Fire fire : List.copyOf(fires)) {
      if (ship.isPouring() && fire.position.distanceTo(ship.position()) < SPLASH) {
        douse(fire);
      } else if (time - fire.lit > SECONDS_TO_BURN && lost < TREES_TO_LOSE) {
        lost++;
        end(fire, "stump");
      } else if (random.chance(SPARKS_A_SECOND * dt)) {
        ignite(fire.position.plus(anyDirection().times(1.2 * Terrain.CELL)));
      }
    }
    if (lost >= TREES_TO_LOSE) {
      emit(new Overrun());
    }
  }

  /**
   * Tries one place. The first strike is dead ahead; later ones are further off and come sooner.
   */
  private void strike() {
    Vec away =
        strikes == 0
            ? Vec.RIGHT.times(random.nextDouble(150, 260))
            : anyDirection().times(random.nextDouble(180, Math.min(520, 260 + 25 * strikes)));
    Vec place = ship.position().plus(away);
    if (ignite(place)) {
      for (int i = 0; i < 8 + strikes; i++) {
        ignite(place.plus(anyDirection().times(random.nextDouble(1, 2.2) * Terrain.CELL)));
      }
      strikes++;
      nextStrike = time + Math.max(3, 13 - 0.6 * strikes);
      emit(new Struck());
    }
  }

  private boolean ignite(Vec point) {
    Cell cell = terrain.cellAt(point);
    if (!terrain.isTree(cell)) {
      return false;
    }
    Vec position = terrain.centerOf(cell);
    ParticleEmitter smoke =
        terrain.addChild(new ParticleEmitter(position.plus(0, -6), Plumes.SMOKE));
    smoke.transform().setZ(2);
    fires.add(new Fire(cell, position, time, smoke));
    terrain.change(cell, "fire");
    return true;
  }

  private void douse(Fire fire) {
    saved++;
    end(fire, "soaked");
    emit(new Doused(fire.position));
    if (fires.isEmpty()) {
      nextStrike = Math.min(nextStrike, time + 2);
      emit(new AllClear());
    }
  }

  private void end(Fire fire, String remains) {
    fires.remove(fire);
    fire.smoke.finish();
    terrain.change(fire.cell, remains);
  }

  private Vec anyDirection() {
    return Vec.ofAngle(random.nextDouble(0, 2 * Math.PI));
  }
}
