/**
 * Knock towers into the sea with a cannon. It shows the realistic solver: mass, sleep, impulses,
 * the speed of a contact, an area query, joints, and the debug overlay.
 */
@NullMarked
package dev.inlay.samples.stacks;

import org.jspecify.annotations.NullMarked;
