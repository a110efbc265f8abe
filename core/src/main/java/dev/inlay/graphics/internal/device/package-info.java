/** What a graphics back end implements, and the values that it is handed. Nothing here draws. */
@NullMarked
package dev.inlay.graphics.internal.device;

import org.jspecify.annotations.NullMarked;
