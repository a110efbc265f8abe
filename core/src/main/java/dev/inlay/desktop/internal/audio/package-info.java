/** Sound on the desktop: output through OpenAL Soft, and Ogg Vorbis through stb. */
@NullMarked
package dev.inlay.desktop.internal.audio;

import org.jspecify.annotations.NullMarked;
