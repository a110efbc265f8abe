/**
 * A plugin that adds gameplay to any Inlay game. Place an object of class Magnet in a level, and it
 * pulls.
 */
@NullMarked
package com.example.magnets;

import org.jspecify.annotations.NullMarked;
