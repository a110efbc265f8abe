/**
 * The importers. A native file is parsed into a document, whose frames are then flattened with the
 * editor's own arithmetic. Nothing here is API.
 */
@NullMarked
package dev.inlay.aseprite.internal;

import org.jspecify.annotations.NullMarked;
