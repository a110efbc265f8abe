package com.example.vault

import dev.inlay.Actor
import dev.inlay.Engine
import dev.inlay.EngineBuilder
import dev.inlay.Scene
import dev.inlay.geom.Rect
import dev.inlay.geom.Vec
import dev.inlay.image.Color
import dev.inlay.input.Key
import dev.inlay.level.Grid
import dev.inlay.level.Level
import dev.inlay.level.LevelObject
import dev.inlay.level.ObjectLayer
import dev.inlay.physics.BodyType
import dev.inlay.physics.CollisionStart
import dev.inlay.tilemap.Default
import dev.inlay.tilemap.Spawners

enum class Tool { KEY, ROPE }

/** The properties of a chest in the level. */
@JvmRecord
data class Loot(@Default("10") val gold: Int, @Default("key") val tools: List<Tool>)

class Player(start: Vec) : Actor(start, Rect(-4.0, -4.0, 8.0, 8.0), Color.WHITE) {
    val found = mutableListOf<Loot>()

    init {
        body().setType(BodyType.ACTIVE)
    }

    override fun onPreUpdate(dt: Double) {
        setVelocity(input().direction(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN) * 80.0)
    }
}

class Chest(position: Vec, loot: Loot) : Actor(position, Rect(-5.0, -4.0, 10.0, 8.0), Color.rgb(0xffc845)) {
    init {
        on(CollisionStart::class.java) { hit ->
            (hit.other() as? Player)?.let { player ->
                player.found += loot
                kill()
            }
        }
    }
}

/** Walk with the arrow keys, and open the chests. */
class Vault : Scene() {
    override fun onInitialize() {
        val spawners = Spawners.create()
            .on("Player") { at -> Player(at.position()) }
            .on("Chest", Loot::class.java) { at, loot -> Chest(at.position(), loot) }
        add(level(), spawners)
    }

    private fun level(): Level {
        fun thing(className: String, x: Double) = LevelObject.builder().className(className).position(x, 90.0)
        val things = ObjectLayer.builder("things")
            .add(thing("Player", 100.0).build())
            .add(thing("Chest", 140.0).build())
            .add(thing("Chest", 200.0).property("gold", 25).property("tools", "rope, key").build())
        return Level.builder(Grid.orthogonal(16, 16)).layer(things.build()).build()
    }
}

fun game(): EngineBuilder = Engine.builder().title("Vault").resolution(320, 180).scene("vault", ::Vault)

fun main() = game().run()
