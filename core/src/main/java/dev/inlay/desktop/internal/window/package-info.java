/**
 * Windows and their OpenGL contexts: a real one on GLFW, an unseen one on EGL, and a stand-in with
 * no OpenGL. A real window is also where keyboard, mouse and gamepad input comes from.
 */
@NullMarked
package dev.inlay.desktop.internal.window;

import org.jspecify.annotations.NullMarked;
