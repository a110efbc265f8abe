package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.LoadingScreen;
import dev.inlay.Scene;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.time.FramePhase;
import dev.inlay.time.internal.Schedule;
import dev.inlay.time.internal.Stepper;

/** What happens in one frame, and in which order. */
public final class FrameLoop {
  /** A longer frame was a stall, and catching up with all of it would cause the next. */
  private static final long LONGEST_FRAME_NANOS = 200_000_000;

  public final Schedule schedule = new Schedule();
  public final SceneDirector director;
  public final DebugOverlay overlay = new DebugOverlay();
  public double timeScale = 1;
  public boolean paused;
  public long count;

  private final Engine engine;
  private final Devices devices;
  private final EngineContent content;
  private final Stepper stepper;
  private final Color background;
  private final ErrorBanner banner = new ErrorBanner();
  private double seconds;
  private boolean drawing;

  public FrameLoop(
      Engine engine,
      EngineOptions options,
      SceneRegistry scenes,
      Devices devices,
      EngineContent content,
      LoadingScreen loading) {
    this.engine = engine;
    this.devices = devices;
    this.content = content;
    stepper = new Stepper(options.stepsPerSecond);
    background = options.background;
    director = new SceneDirector(engine, scenes, devices, content, loading, this::snapshot);
    overlay.toggleOn(devices.input.input(), options.debugKey);
  }

  /** Runs a frame, and says whether another scene took over in it. */
  boolean run(long elapsedNanos) {
    long started = System.nanoTime();
    long nanos = Math.min(elapsedNanos, LONGEST_FRAME_NANOS);
    seconds += nanos / 1e9;
    schedule.advance(paused ? 0 : nanos);
    runScheduled(FramePhase.BEFORE_FRAME);
    if (engine.hasHandlers(Engine.PreFrame.class)) {
      engine.emit(new Engine.PreFrame(nanos / 1e9));
    }
    devices.window.poll();
    devices.screen.refresh();
    // Here and before drawing, since any callback may have opened a window of its own.
    devices.window.makeCurrent();
    content.store.poll();
    content.poll(content.shared);
    boolean swapped = director.advance(nanos / 1e9);
    Scene scene = director.playing();
    if (scene == null || paused || timeScale == 0) {
      devices.input.discardPresses();
    } else if (!swapped) {
      int steps = stepper.advance(Math.round(nanos * timeScale));
      for (int i = 0; i < steps && !paused && engine.isRunning(); i++) {
        step(scene, stepper.dt());
        // How many steps follow a request to leave must not depend on the frame rate.
        if (director.isAboutToSwitch()) {
          break;
        }
      }
    }
    devices.mixer.setHidden(devices.window.isMinimized());
    devices.mixer.update(nanos / 1e9);
    runScheduled(FramePhase.BEFORE_DRAW);
    devices.window.makeCurrent();
    draw(devices.renderer, stepper.fraction(), true);
    overlay.count(elapsedNanos, System.nanoTime() - started);
    devices.window.swap();
    count++;
    if (engine.hasHandlers(Engine.PostFrame.class)) {
      engine.emit(new Engine.PostFrame(nanos / 1e9));
    }
    runScheduled(FramePhase.AFTER_FRAME);
    return swapped;
  }

  public Image screenshot() {
    if (drawing) {
      throw new IllegalStateException(
          "A screenshot cannot be taken while a frame is drawn. Take it in an update or afterwards.");
    }
    devices.screen.refresh();
    return devices.withRealPixels(
        renderer -> {
          draw(renderer, 1, false);
          return renderer.readPixels();
        },
        () -> director.scenes().forEach(scene -> SceneRuntime.of(scene).renderWorld.release()));
  }

  private void step(Scene scene, double dt) {
    WorldControl.of(SceneRuntime.of(scene).world).beginStep();
    devices.input.beginStep();
    runScheduled(FramePhase.BEFORE_UPDATE);
    if (engine.hasHandlers(Engine.PreUpdate.class)) {
      engine.emit(new Engine.PreUpdate(dt));
    }
    SceneRuntime.of(scene).update(dt);
    runScheduled(FramePhase.AFTER_UPDATE);
    if (engine.hasHandlers(Engine.PostUpdate.class)) {
      engine.emit(new Engine.PostUpdate(dt));
    }
    devices.input.endStep();
    WorldControl.of(SceneRuntime.of(scene).world).endStep();
  }

  private void draw(Renderer renderer, double fraction, boolean withCallbacks) {
    drawing = true;
    try {
      drawScene(renderer, fraction);
      if (withCallbacks) {
        runScheduled(FramePhase.AFTER_DRAW);
      }
      renderer.screen();
      engine.emit(renderer.postDraw());
      renderer.postProcess();
      overlay.draw(renderer, devices.screen, director.playing(), fraction);
      banner.draw(renderer, devices.screen, content.store.reloadError());
      renderer.endFrame();
    } finally {
      drawing = false;
    }
  }

  private Graphic snapshot() {
    Renderer renderer = devices.renderer;
    drawing = true;
    try {
      drawScene(renderer, stepper.fraction());
      Graphic picture = renderer.capture();
      renderer.endFrame();
      return picture;
    } finally {
      drawing = false;
    }
  }

  private void drawScene(Renderer renderer, double fraction) {
    // A callback may have run another engine.
    devices.window.makeCurrent();
    renderer.beginFrame(devices.screen, director.background(background), seconds);
    engine.emit(renderer.preDraw());
    director.draw(renderer, fraction);
  }

  private void runScheduled(FramePhase phase) {
    if (!paused && engine.isRunning()) {
      schedule.run(phase);
    }
  }
}
