/**
 * The state behind {@link dev.inlay.input.Input}. An engine has one {@link
 * dev.inlay.input.internal.InputHub}, and each scene an {@link
 * dev.inlay.input.internal.InputScope}.
 */
@NullMarked
package dev.inlay.input.internal;

import org.jspecify.annotations.NullMarked;
