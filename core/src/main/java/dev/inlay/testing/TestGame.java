package dev.inlay.testing;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.host.internal.PluginFolder;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.image.Image;
import dev.inlay.input.Control;
import dev.inlay.input.InputInjector;
import dev.inlay.input.PointerButton;
import dev.inlay.time.TestClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A game under test. Its first scene is loaded and active from the start, time moves only when
 * asked to, in frames of a sixtieth of a second, and loads take no game time. So a test runs the
 * same way every time. An exception in the game reaches the test.
 */
public final class TestGame implements AutoCloseable {
  private static final int MOST_LISTED = 20;

  private final TestClock clock = new TestClock();
  private final Engine engine;

  private TestGame(EngineBuilder game, Output output) {
    engine = game.output(output).clock(clock).waitForLoads(true).build();
    engine.start();
  }

  /** Runs one scene, named {@code "main"}, with the engine's default options. */
  public static TestGame of(Supplier<? extends Scene> scene) {
    return of(builderOfCaller().scene("main", scene));
  }

  /**
   * Runs one scene, named {@code "main"}, which is entered by a switch that carries these values.
   */
  public static TestGame of(Supplier<? extends Scene> scene, Object... data) {
    return of(builderOfCaller().scene("main", scene).firstSceneData(data));
  }

  /** Runs a whole game with {@link Output#NONE}. Its seed is 0 unless the builder sets one. */
  public static TestGame of(EngineBuilder game) {
    return of(game, Output.NONE);
  }

  /** Runs a whole game with another output, as {@link Output#OFFSCREEN} to draw each frame. */
  public static TestGame of(EngineBuilder game, Output output) {
    return new TestGame(game, output);
  }

  /** The options that the test itself would get from {@link Engine#builder}. */
  private static EngineBuilder builderOfCaller() {
    return Engine.builder().pluginsFolder(PluginFolder.besideCallerOf(TestGame.class));
  }

  /** The engine. */
  public Engine engine() {
    return engine;
  }

  /** The current scene. */
  public Scene scene() {
    return engine.scene();
  }

  /** Runs one frame. */
  public TestGame step() {
    return step(1);
  }

  /** Runs this many frames. */
  public TestGame step(int frames) {
    clock.step(frames);
    return this;
  }

  /** Runs as many frames as come nearest to this time. */
  public TestGame advance(Duration time) {
    return step(framesIn(time));
  }

  /**
   * Runs frames until a condition holds, which may be at once.
   *
   * @throws AssertionError if it does not within this much game time
   */
  public TestGame advanceUntil(BooleanSupplier condition, Duration limit) {
    for (int left = framesIn(limit); !condition.getAsBoolean(); left--) {
      if (left == 0) {
        throw new AssertionError(
            Names.escape(
                "The condition did not come true in %s seconds. Scene \"%s\" holds: %s."
                    .formatted(
                        limit.toMillis() / 1000.0,
                        scene().name(),
                        scene().world().entities().isEmpty()
                            ? "nothing"
                            : String.join(", ", inventory()))));
      }
      step();
    }
    return this;
  }

  /** Puts keys or buttons down, until they are released. */
  public TestGame hold(Control... controls) {
    for (Control control : controls) {
      deliver(() -> inject().hold(control));
    }
    return this;
  }

  /** Lets keys or buttons up. */
  public TestGame release(Control... controls) {
    for (Control control : controls) {
      deliver(() -> inject().release(control));
    }
    return this;
  }

  /** Holds a key or button for one frame, then releases it. */
  public TestGame press(Control control) {
    return hold(control).step().release(control);
  }

  /** Types text, then runs one frame. It presses no keys. */
  public TestGame type(String text) {
    deliver(() -> inject().type(text));
    return step();
  }

  /** Moves the mouse to a point in screen coordinates. */
  public TestGame pointAt(Vec screenPosition) {
    deliver(() -> inject().movePointer(screenPosition));
    return this;
  }

  /** Moves the mouse to a point in screen coordinates, and presses its left button for a frame. */
  public TestGame click(Vec screenPosition) {
    return pointAt(screenPosition).press(PointerButton.LEFT);
  }

  /** Clicks where an entity shows: on the middle of its picture, or else on its position. */
  public TestGame click(Entity entity) {
    Vec own =
        entity
            .findComponent(Graphics.class)
            .flatMap(Graphics::bounds)
            .map(Rect::center)
            .orElse(Vec.ZERO);
    Vec point = entity.transform().toWorld().apply(own);
    return click(entity.transform().isScreenSpace() ? point : scene().camera().toScreen(point));
  }

  /** Any other input: wheel, gamepads, further pointers, focus. */
  public InputInjector inject() {
    return engine.input().inject();
  }

  /**
   * The oldest living entity of this class in the current scene.
   *
   * @throws AssertionError with what the scene does hold, if there is none
   */
  public <E> E find(Class<E> type) {
    return scene().find(type).orElseThrow(() -> missing("entity of class", type.getSimpleName()));
  }

  /**
   * The first living entity with this name in the current scene.
   *
   * @throws AssertionError with what the scene does hold, if there is none
   */
  public Entity find(String name) {
    return scene().find(name).orElseThrow(() -> missing("entity named", name));
  }

  /** The living entities of this class in the current scene, oldest first. */
  public <E> List<E> findAll(Class<E> type) {
    return scene().findAll(type);
  }

  /** The picture as it stands. This needs OpenGL, but no display. */
  public Image screenshot() {
    return engine.screenshot();
  }

  /** Compares the picture with a stored PNG, as {@link StoredPicture#assertMatches} does. */
  public TestGame assertLooksLike(Path storedPng) {
    StoredPicture.at(storedPng).assertMatches(screenshot());
    return this;
  }

  @Override
  public void close() {
    engine.close();
  }

  /** Injected input reaches its handlers outside a frame, where the engine cannot name a plugin. */
  private void deliver(Runnable input) {
    try {
      input.run();
    } catch (Throwable failure) {
      ((PluginHost) engine.plugins()).nameThrower(failure);
      throw failure;
    }
  }

  private int framesIn(Duration time) {
    Arguments.notNegative("time to advance by", time);
    return Math.toIntExact(Math.round((double) time.toNanos() / clock.frameTime().toNanos()));
  }

  private AssertionError missing(String kind, String name) {
    return new AssertionError(
        Names.describeUnknown(kind, name, "scene \"" + scene().name() + "\"", inventory()));
  }

  /** The first few living entities of the current scene, as a message shows them. */
  private List<String> inventory() {
    List<Entity> all = scene().world().entities();
    List<String> shown = new ArrayList<>();
    all.stream().limit(MOST_LISTED).forEach(entity -> shown.add(entity.toString()));
    if (all.size() > MOST_LISTED) {
      shown.add("and " + (all.size() - MOST_LISTED) + " more");
    }
    return shown;
  }
}
