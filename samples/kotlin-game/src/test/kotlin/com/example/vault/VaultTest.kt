package com.example.vault

import dev.inlay.input.Key
import dev.inlay.testing.TestGame
import java.time.Duration
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class VaultTest {
    @Test
    fun `a chest holds what the level says, or else the defaults`() {
        TestGame.of(game()).use { game ->
            game.hold(Key.RIGHT).advance(Duration.ofSeconds(2))

            assertEquals(
                listOf(Loot(10, listOf(Tool.KEY)), Loot(25, listOf(Tool.ROPE, Tool.KEY))),
                game.find(Player::class.java).found,
            )
        }
    }
}
