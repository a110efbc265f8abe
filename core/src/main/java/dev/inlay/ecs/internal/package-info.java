/**
 * How entities are stored, for the systems that run over tens of thousands. It is not public API.
 */
@NullMarked
package dev.inlay.ecs.internal;

import org.jspecify.annotations.NullMarked;
