/**
 * Argument checks and error messages. The engine and its plugins share them, so that every error of
 * one kind has the same wording, and text from a file cannot send control codes to a terminal.
 */
@NullMarked
package dev.inlay.check;

import org.jspecify.annotations.NullMarked;
