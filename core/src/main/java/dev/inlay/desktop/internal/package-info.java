/** The devices on LWJGL. No other part of the engine imports it. */
@NullMarked
package dev.inlay.desktop.internal;

import org.jspecify.annotations.NullMarked;
