package dev.inlay.input.internal;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.World;
import dev.inlay.event.Emitter;
import dev.inlay.geom.Vec;
import dev.inlay.input.Control;
import dev.inlay.input.Gamepad;
import dev.inlay.input.Input;
import dev.inlay.input.InputInjector;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The input of one scene, or of the engine. It takes handlers and bindings before it has a hub. */
public final class InputScope implements Input {
  final ActionMap actions = new ActionMap();
  final Function<Vec, PointerView> viewAt;
  final @Nullable Picker picker;
  private final Emitter events = new Emitter();
  private @Nullable InputHub hub;
  private boolean enabled = true;
  private boolean listening;

  InputScope(@Nullable Picker picker, Function<Vec, PointerView> viewAt) {
    this.picker = picker;
    this.viewAt = viewAt;
  }

  /** Gives a world its {@link Input} service; {@code viewAt} finds the view at a screen point. */
  public static InputScope install(World world, Function<Vec, PointerView> viewAt) {
    InputScope scope = new InputScope(new Picker(world), viewAt);
    world.provide(Input.class, scope);
    return scope;
  }

  /** Joins an engine, which makes its actions and devices known here. */
  public void attach(InputHub newHub) {
    hub = newHub;
    actions.inherited = newHub.engineScope == this ? null : newHub.engineScope.actions;
  }

  boolean isListening() {
    return listening;
  }

  /** Starts with what is held already, or stops after hearing everything released. */
  void setListening(boolean newListening) {
    if (newListening == listening) {
      return;
    }
    listening = newListening;
    ButtonTable<Control> buttons = requireHub().controls;
    if (listening) {
      actions.follow(buttons, null);
      actions.states.settle();
    } else {
      for (Control control : List.copyOf(buttons.keys())) {
        if (buttons.get(control).isDownNow()) {
          requireHub().announce(control, false, events);
        }
      }
      actions.releaseAll(events);
    }
  }

  void hear(Object event) {
    if (listening) {
      events.emit(event);
    }
  }

  void followControls() {
    if (listening) {
      actions.follow(requireHub().controls, events);
    }
  }

  void beginStep() {
    if (listening) {
      actions.runTests(this);
      followControls();
    }
    actions.states.beginStep();
    if (listening && hasHandlers(Key.Held.class)) {
      List<Control> touched = requireHub().controls.keys();
      for (int i = 0; i < touched.size(); i++) {
        if (touched.get(i) instanceof Key key && isHeld(key)) {
          hear(new Key.Held(key));
        }
      }
    }
  }

  @Override
  public Emitter events() {
    return events;
  }

  @Override
  public boolean isHeld(Control control) {
    return state(control).isHeld();
  }

  @Override
  public boolean isHeld(String action) {
    return state(action).isHeld();
  }

  @Override
  public boolean wasPressed(Control control) {
    return state(control).wasPressed();
  }

  @Override
  public boolean wasPressed(String action) {
    return state(action).wasPressed();
  }

  @Override
  public boolean wasReleased(Control control) {
    return state(control).wasReleased();
  }

  @Override
  public boolean wasReleased(String action) {
    return state(action).wasReleased();
  }

  @Override
  public double strength(Control control) {
    return state(control).strength();
  }

  @Override
  public double strength(String action) {
    return state(action).strength();
  }

  @Override
  public String typedText() {
    return listening ? requireHub().typedInStep : "";
  }

  @Override
  public Vec wheel() {
    return listening ? requireHub().wheelInStep : Vec.ZERO;
  }

  @Override
  public Pointer pointer() {
    return requireHub().pointer(0);
  }

  @Override
  public List<Pointer> pointers() {
    return List.copyOf(requireHub().pointers);
  }

  @Override
  public Gamepad gamepad(int index) {
    return requireHub().pad(index);
  }

  @Override
  public List<Gamepad> gamepads() {
    return requireHub().connectedPads();
  }

  @Override
  public boolean isFocused() {
    return requireHub().isFocused();
  }

  @Override
  public void bind(String action, Control... controls) {
    List<Control> bound = actions.define(action).controls;
    bound.addAll(List.of(controls));
    rebound(action);
  }

  @Override
  public void bindWhen(String action, Predicate<Input> test) {
    actions.define(action).tests.add(Objects.requireNonNull(test, "test"));
  }

  @Override
  public void unbind(String action) {
    actions.requireKnown(action);
    ActionBinding own = actions.define(action);
    own.controls.clear();
    own.tests.clear();
    own.passesTest = false;
    if (hub != null) {
      hub.followControls();
    }
  }

  @Override
  public List<Control> bindings(String action) {
    return actions.controls(action);
  }

  @Override
  public List<String> actions() {
    return actions.names();
  }

  @Override
  public void setStrength(String action, double strength) {
    Arguments.inRange("strength", strength, 0, 1);
    actions.requireKnown(action);
    // Fed into the engine's action where there is one, so that its handlers hear it too.
    boolean engines = actions.inherited != null && actions.inherited.names().contains(action);
    (engines ? requireHub().engineScope.actions : actions).define(action).fed = strength;
    if (hub != null) {
      hub.followControls();
    }
  }

  @Override
  public boolean isEnabled() {
    return enabled;
  }

  @Override
  public void setEnabled(boolean newEnabled) {
    enabled = newEnabled;
    if (hub != null) {
      hub.refreshListeners();
    }
  }

  @Override
  public InputInjector inject() {
    return requireHub();
  }

  // A key that is down while it is being bound, as in a menu for rebinding, is not a press.
  private void rebound(String action) {
    if (hub != null) {
      hub.followSilently(action);
    }
  }

  private ButtonState state(Control control) {
    Objects.requireNonNull(control, "control");
    return listening ? requireHub().controls.get(control) : ButtonState.AT_REST;
  }

  private ButtonState state(String action) {
    ButtonState state = actions.state(action);
    return listening ? state : ButtonState.AT_REST;
  }

  private InputHub requireHub() {
    if (hub == null) {
      throw new IllegalStateException(
          "This scene has no devices before it joins an engine. Do this in onInitialize or later.");
    }
    return hub;
  }
}
