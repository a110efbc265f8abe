package dev.inlay;

import java.util.List;

/** Writes each of its lifecycle hooks into a list. */
class LoggingScene extends Scene {
  private final List<String> log;

  LoggingScene(List<String> log) {
    this.log = log;
  }

  @Override
  protected void onPreload(SceneSwitch change) {
    log.add(name() + " preload");
  }

  @Override
  protected void onInitialize() {
    log.add(name() + " initialize");
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    log.add(name() + " activate");
  }

  @Override
  protected void onDeactivate(SceneSwitch change) {
    log.add(name() + " deactivate");
  }

  @Override
  protected void onUnload() {
    log.add(name() + " unload");
  }
}
