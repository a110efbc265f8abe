package com.example.game;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class GardenTest {
  @Test
  void walkingOverACoinCollectsIt() {
    try (TestGame game = TestGame.of(Garden::new)) {
      int coins = game.findAll(Coin.class).size();

      game.hold(Key.RIGHT).advance(Duration.ofSeconds(1));

      assertEquals(coins - 1, game.findAll(Coin.class).size());
    }
  }

  @Test
  void theHedgeStopsThePlayer() {
    try (TestGame game = TestGame.of(Garden::new)) {
      game.hold(Key.LEFT).advance(Duration.ofSeconds(2));

      // The hedge is one tile of 16 pixels thick, and the player is 10 wide.
      assertEquals(16 + 5, game.find(Player.class).x(), 0.1);
    }
  }
}
