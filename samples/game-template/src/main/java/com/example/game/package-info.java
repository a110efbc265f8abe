/**
 * The game. {@link com.example.game.Main} starts it, and {@link com.example.game.Garden} is its one
 * scene.
 */
@NullMarked
package com.example.game;

import org.jspecify.annotations.NullMarked;
