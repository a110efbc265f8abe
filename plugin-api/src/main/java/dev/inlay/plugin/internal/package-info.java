/**
 * What importing shares with the engine and the command. Nothing here is part of the public API.
 */
@NullMarked
package dev.inlay.plugin.internal;

import org.jspecify.annotations.NullMarked;
