/**
 * Finds, checks, starts and stops plugins. PF4J loads each jar, but only once it has been validated
 * here, because PF4J by itself lets one bad jar stop them all.
 */
@NullMarked
package dev.inlay.host.internal;

import org.jspecify.annotations.NullMarked;
