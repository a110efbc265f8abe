/** The work that both sides are given, as plain numbers and files that favour neither. */
@NullMarked
package dev.inlay.benchmarks.work;

import org.jspecify.annotations.NullMarked;
