/**
 * What tile maps and the debug overlay need of physics, and the convex parts that shapes are cut
 * into. Nothing here is promised to stay.
 */
@NullMarked
package dev.inlay.physics.internal;

import org.jspecify.annotations.NullMarked;
