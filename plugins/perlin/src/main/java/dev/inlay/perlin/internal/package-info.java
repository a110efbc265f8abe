/**
 * How a host finds this plugin's noise. It is public only because a service loader must make it.
 */
@NullMarked
package dev.inlay.perlin.internal;

import org.jspecify.annotations.NullMarked;
