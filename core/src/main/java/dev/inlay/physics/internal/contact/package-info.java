/** What touches what: the narrow phase, the ground under each body, and collision events. */
@NullMarked
package dev.inlay.physics.internal.contact;

import org.jspecify.annotations.NullMarked;
