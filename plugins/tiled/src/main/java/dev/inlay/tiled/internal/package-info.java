/**
 * The importers. XML and JSON are both turned into one tree of {@code Element}s, shaped as the XML
 * is, and every rule of the format is written once against that tree. Nothing here is API.
 */
@NullMarked
package dev.inlay.tiled.internal;

import org.jspecify.annotations.NullMarked;
