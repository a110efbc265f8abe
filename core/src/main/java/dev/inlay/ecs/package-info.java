/**
 * Entities, the components they carry, live queries over them and the systems that act on them. A
 * game that only uses actors never needs this package.
 */
@NullMarked
package dev.inlay.ecs;

import org.jspecify.annotations.NullMarked;
