/**
 * The importer. An export and a saved project differ only in their {@code Layout}: where their
 * tiles lie and which sheet they come from. Nothing here is API.
 */
@NullMarked
package dev.inlay.spritefusion.internal;

import org.jspecify.annotations.NullMarked;
