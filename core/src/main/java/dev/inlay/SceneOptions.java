package dev.inlay;

import dev.inlay.internal.SceneRegistration;
import dev.inlay.transition.Transition;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a registered scene is entered and left. It is immutable. */
public final class SceneOptions {
  /** The scene's own transitions, and its state and assets kept between visits. */
  public static final SceneOptions DEFAULT = new SceneOptions(null, null, false);

  private final @Nullable Transition in;
  private final @Nullable Transition out;
  private final boolean unload;

  private SceneOptions(@Nullable Transition in, @Nullable Transition out, boolean unload) {
    this.in = in;
    this.out = out;
    this.unload = unload;
  }

  /** Plays a transition on entering, also when this is the first scene. */
  public SceneOptions withIn(Transition transition) {
    return new SceneOptions(transition, out, unload);
  }

  /** Plays a transition on leaving. */
  public SceneOptions withOut(Transition transition) {
    return new SceneOptions(in, transition, unload);
  }

  /** True drops the scene and frees its assets on leaving, so that each visit makes a new one. */
  public SceneOptions withUnload(boolean unloadOnLeaving) {
    return new SceneOptions(in, out, unloadOnLeaving);
  }

  SceneRegistration registration(String name, Supplier<? extends Scene> supplier) {
    return new SceneRegistration(name, supplier, in, out, unload);
  }
}
