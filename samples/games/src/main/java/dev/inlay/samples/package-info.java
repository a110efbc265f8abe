/**
 * The command that plays the samples. Each game has a package of its own, uses only the public API,
 * and is listed in {@link dev.inlay.samples.Sample} with a script that plays it unattended.
 */
@NullMarked
package dev.inlay.samples;

import org.jspecify.annotations.NullMarked;
