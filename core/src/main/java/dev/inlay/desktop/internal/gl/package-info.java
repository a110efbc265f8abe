/**
 * The renderer's device on OpenGL 3.3 core, within the limits that every such driver promises. It
 * is not public API.
 */
@NullMarked
package dev.inlay.desktop.internal.gl;

import org.jspecify.annotations.NullMarked;
