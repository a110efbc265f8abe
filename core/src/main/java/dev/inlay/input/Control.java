package dev.inlay.input;

/**
 * Something that a player presses. It can be polled, injected, and bound to an action. A later
 * release may add kinds.
 */
public sealed interface Control
    permits Key, PointerButton, Wheel, GamepadButton, GamepadButton.OnPad {}
