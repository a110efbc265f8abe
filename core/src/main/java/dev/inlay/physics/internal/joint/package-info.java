/**
 * The machinery behind {@code Joint}. Each kind of joint is a few {@link
 * dev.inlay.physics.internal.joint.ConstraintRow}s between two anchors, which the rigid solver
 * solves together with the contacts.
 */
@NullMarked
package dev.inlay.physics.internal.joint;

import org.jspecify.annotations.NullMarked;
