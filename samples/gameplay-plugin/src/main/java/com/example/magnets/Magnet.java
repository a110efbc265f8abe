package com.example.magnets;

import dev.inlay.ecs.Component;

/** Pulls the active bodies within {@code reach} pixels, at {@code speed} pixels a second. */
record Magnet(double reach, double speed) implements Component {}
