package dev.inlay.internal;

import dev.inlay.Scene;
import dev.inlay.transition.Transition;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scene's name, how to make the scene, and the values of its {@code SceneOptions}. */
public record SceneRegistration(
    String name,
    Supplier<? extends Scene> supplier,
    @Nullable Transition in,
    @Nullable Transition out,
    boolean unload) {
  /** Refuses a missing supplier now, rather than when the scene is first entered. */
  public SceneRegistration {
    Objects.requireNonNull(supplier, "supplier");
  }
}
