package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.EngineExtension;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.event.internal.InstallScope;
import dev.inlay.time.Clock;
import dev.inlay.time.StandardClock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Takes an engine from its start, through the frames of its clock, to a clean end. */
public final class EngineLifecycle {
  private static final double UNSEEN_FRAMES_PER_SECOND = 60;

  private final Engine engine;
  private final Devices devices;
  private final EngineContent content;
  private final FrameLoop frames;
  private final Teardown teardown;
  private final List<EngineExtension> extensions;
  private final @Nullable String firstScene;
  private final List<Object> firstSceneData;
  private Clock clock;
  private boolean started;
  private volatile boolean stopped;
  private boolean busy;
  private boolean closing;
  private volatile boolean closed;

  public EngineLifecycle(
      Engine engine,
      EngineOptions options,
      Devices devices,
      EngineContent content,
      FrameLoop frames,
      Teardown teardown) {
    this.engine = engine;
    this.devices = devices;
    this.content = content;
    this.frames = frames;
    this.teardown = teardown;
    extensions = List.copyOf(options.extensions);
    firstScene = options.firstScene;
    firstSceneData = options.firstSceneData;
    if (options.clock != null) {
      clock = options.clock;
    } else if (devices.visible) {
      clock = StandardClock.uncapped();
    } else {
      clock = StandardClock.cappedAt(UNSEEN_FRAMES_PER_SECOND);
    }
    teardown.add(() -> closed = true);
    teardown.add(frames.director::close);
    teardown.add(() -> engine.emit(new Engine.Stopped(engine)));
    teardown.add(this::halt);
  }

  public void start() {
    claimOrRequireThread("start the engine");
    requireOpen();
    if (started) {
      throw new IllegalStateException("The engine has started already.");
    }
    started = true;
    busy = true;
    try {
      boot();
    } catch (Throwable failure) {
      closeAfter(failure);
      throw failure;
    } finally {
      busy = false;
    }
    closeIfAsked();
  }

  public void run() {
    claimOrRequireThread("run the engine");
    try (Engine running = engine) {
      if (!started) {
        start();
      }
      while (!stopped && !Thread.currentThread().isInterrupted()) {
        clock.tick();
        if (!stopped && devices.window.isMinimized()) {
          // Vsync does not slow a window that nobody sees.
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(15));
        }
      }
    }
  }

  public void stop() {
    undoIfPluginFails();
    stopped = true;
  }

  public boolean isRunning() {
    return started && !stopped;
  }

  public void close() {
    if (closed) {
      return;
    }
    devices.thread.require("close the engine");
    undoIfPluginFails();
    stopped = true;
    closing = true;
    closeIfAsked();
  }

  public void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The engine has closed.");
    }
  }

  public Clock clock() {
    return clock;
  }

  public void setClock(Clock next) {
    devices.thread.require("change the clock");
    clock.stop();
    clock = next;
    if (isRunning()) {
      clock.start(this::frame);
    }
  }

  /** An engine with no window and no OpenGL holds nothing that is tied to the building thread. */
  private void claimOrRequireThread(String action) {
    if (!started && !devices.window.hasGl()) {
      devices.thread.takeOver();
    }
    devices.thread.require(action);
  }

  private void boot() {
    content.plugins.install(
        EngineExtension.class,
        each -> each.install(engine),
        () -> new EngineCheckpoint(engine, devices, content, frames));
    content.settlePlugins();
    extensions.forEach(each -> each.install(engine));
    if (closing) {
      return;
    }
    content.poll(content.shared);
    if (engine.sceneNames().isEmpty()) {
      engine.addScene("root", Scene::new);
    }
    if (!engine.isSwitching()) {
      SceneSwitch first =
          engine.goTo(firstScene == null ? frames.director.defaultFirstScene() : firstScene);
      firstSceneData.forEach(first::carry);
    }
    engine.once(SceneSwitch.Swapped.class, first -> engine.emit(new Engine.Started(engine)));
    frames.director.advance(0);
    clock.start(this::frame);
  }

  private void frame(long nanos) {
    if (stopped) {
      return;
    }
    devices.thread.require("run a frame");
    busy = true;
    try {
      if (frames.run(nanos)) {
        // The time that it took to build a scene is not time that has passed in it.
        setClock(clock);
      }
    } catch (Throwable failure) {
      closeAfter(failure);
      throw failure;
    } finally {
      busy = false;
    }
    stopped |= devices.window.isCloseRequested();
    closeIfAsked();
  }

  private void closeIfAsked() {
    if (closing && !busy) {
      busy = true;
      try {
        teardown.close();
      } catch (Throwable failure) {
        content.plugins.nameThrower(failure);
        throw failure;
      }
    }
  }

  private void closeAfter(Throwable failure) {
    content.plugins.nameThrower(failure);
    teardown.closeAfter(failure);
  }

  /** A plugin that ends the game as it is installed, and then throws, has not ended it. */
  private void undoIfPluginFails() {
    InstallScope plugin = InstallScope.current();
    if (plugin != null) {
      boolean wasStopped = stopped;
      boolean wasClosing = closing;
      plugin.onUndo(
          () -> {
            stopped = wasStopped;
            closing = wasClosing;
          });
    }
  }

  private void halt() {
    stopped = true;
    busy = true;
    clock.stop();
  }
}
