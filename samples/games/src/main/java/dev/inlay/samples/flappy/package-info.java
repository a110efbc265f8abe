/**
 * A one-button game with no asset files. Every picture is made by the pixel-art plugin, and a good
 * score is signed on its on-screen keyboard.
 */
@NullMarked
package dev.inlay.samples.flappy;

import org.jspecify.annotations.NullMarked;
