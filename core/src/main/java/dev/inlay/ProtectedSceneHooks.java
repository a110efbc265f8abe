package dev.inlay;

import dev.inlay.graphics.Draw;
import dev.inlay.internal.SceneHooks;
import dev.inlay.transition.Transition;

/** Lets the engine's machinery, which is in another package, call a scene's protected hooks. */
final class ProtectedSceneHooks implements SceneHooks {
  private final Scene scene;

  ProtectedSceneHooks(Scene scene) {
    this.scene = scene;
  }

  @Override
  public void onPreload(SceneSwitch change) {
    scene.onPreload(change);
  }

  @Override
  public void onInitialize() {
    scene.onInitialize();
  }

  @Override
  public void onActivate(SceneSwitch change) {
    scene.onActivate(change);
  }

  @Override
  public void onDeactivate(SceneSwitch change) {
    scene.onDeactivate(change);
  }

  @Override
  public void onUnload() {
    scene.onUnload();
  }

  @Override
  public void onPreUpdate(double dt) {
    scene.onPreUpdate(dt);
  }

  @Override
  public void onPostUpdate(double dt) {
    scene.onPostUpdate(dt);
  }

  @Override
  public void onPreDraw(Draw draw) {
    scene.onPreDraw(draw);
  }

  @Override
  public void onPostDraw(Draw draw) {
    scene.onPostDraw(draw);
  }

  @Override
  public Transition transitionIn(SceneSwitch change) {
    return scene.transitionIn(change);
  }

  @Override
  public Transition transitionOut(SceneSwitch change) {
    return scene.transitionOut(change);
  }
}
