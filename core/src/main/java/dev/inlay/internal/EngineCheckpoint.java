package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.event.internal.Failures;
import dev.inlay.graphics.Material;
import dev.inlay.graphics.PostProcessors;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.time.Clock;
import java.util.List;

/**
 * All that an extension can register with an engine or set on it before the first scene, as it
 * stood at one moment. Running this puts it back, after a plugin has failed to install. Handlers
 * are not here: {@link InstallScope} collects them.
 */
final class EngineCheckpoint implements Runnable {
  private final List<Runnable> steps;

  EngineCheckpoint(Engine engine, Devices devices, EngineContent content, FrameLoop frames) {
    steps =
        List.of(
            frames.director.checkpoint(),
            frames.schedule.checkpoint(),
            content.shared.checkpoint(),
            devices.input.checkpoint(),
            devices.mixer.checkpoint(),
            devices.screen.checkpoint(),
            ofEffects(devices.renderer.effects()),
            ofPostProcessors(engine.postProcessors()),
            ofSettings(engine));
  }

  private static Runnable ofEffects(EffectRegistry effects) {
    List<String> saved = effects.names();
    return () ->
        effects.names().stream().filter(name -> !saved.contains(name)).forEach(effects::remove);
  }

  private static Runnable ofPostProcessors(PostProcessors chain) {
    List<Material> saved = chain.materials();
    return () -> {
      chain.clear();
      saved.forEach(chain::add);
    };
  }

  private static Runnable ofSettings(Engine engine) {
    double timeScale = engine.timeScale();
    boolean paused = engine.isPaused();
    boolean overlayShown = engine.isDebugOverlayShown();
    Clock clock = engine.clock();
    return () -> {
      engine.setTimeScale(timeScale);
      engine.setPaused(paused);
      engine.setDebugOverlayShown(overlayShown);
      if (!engine.clock().equals(clock)) {
        engine.setClock(clock);
      }
    };
  }

  @Override
  public void run() {
    Failures.forEach(steps, Runnable::run);
  }
}
