package dev.inlay.samples.islands;

import dev.inlay.ecs.Component;

/** What a ship is told to do. Who tells it is no concern of the ship's. */
final class Helm implements Component {
  /** From -1, hard left, to 1. */
  double turn;

  /** From -1, slowest, to 1. */
  double thrust;

  boolean dropping;

  void set(double newTurn, double newThrust, boolean drop) {
    turn = newTurn;
    thrust = newThrust;
    dropping = drop;
  }
}
