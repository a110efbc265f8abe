/**
 * The {@code inlay} command, with one class for each of its subcommands. It knows no file format,
 * and gets them all from the jars in its plugins folder.
 */
@NullMarked
package dev.inlay.cli;

import org.jspecify.annotations.NullMarked;
