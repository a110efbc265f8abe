package dev.inlay.internal;

import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.graphics.Draw;
import dev.inlay.transition.Transition;

/** Calls the protected methods of the same names in one {@link Scene}. */
public interface SceneHooks {
  void onPreload(SceneSwitch change);

  void onInitialize();

  void onActivate(SceneSwitch change);

  void onDeactivate(SceneSwitch change);

  void onUnload();

  void onPreUpdate(double dt);

  void onPostUpdate(double dt);

  void onPreDraw(Draw draw);

  void onPostDraw(Draw draw);

  Transition transitionIn(SceneSwitch change);

  Transition transitionOut(SceneSwitch change);
}
