/**
 * The renderer. It is not public API. Each sub-package uses only those before it: {@code material},
 * {@code device}, {@code batch}, {@code texture}, {@code paint}, {@code scene}.
 */
@NullMarked
package dev.inlay.graphics.internal;

import org.jspecify.annotations.NullMarked;
