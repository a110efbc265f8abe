/**
 * A level format for Inlay. It needs only the plugin API, so it works in any game and in the inlay
 * command.
 */
@NullMarked
package com.example.maze;

import org.jspecify.annotations.NullMarked;
