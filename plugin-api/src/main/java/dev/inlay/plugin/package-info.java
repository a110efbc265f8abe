/**
 * How a file becomes a value. An {@link dev.inlay.plugin.Asset} names a file and a type, an {@link
 * dev.inlay.plugin.Importer} reads it through an {@link dev.inlay.plugin.ImportContext}, and an
 * {@link dev.inlay.plugin.ImportRunner} brings the two together, in the engine or in a plugin's
 * tests.
 */
@NullMarked
package dev.inlay.plugin;

import org.jspecify.annotations.NullMarked;
