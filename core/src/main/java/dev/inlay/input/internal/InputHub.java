package dev.inlay.input.internal;

import dev.inlay.check.Arguments;
import dev.inlay.event.Emitter;
import dev.inlay.geom.Vec;
import dev.inlay.input.Control;
import dev.inlay.input.Gamepad;
import dev.inlay.input.GamepadAxis;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Input;
import dev.inlay.input.InputInjector;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import dev.inlay.input.Wheel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An engine's devices. It takes all input in, and hands it to the inputs that are listening. */
public final class InputHub implements InputInjector {
  /** The strength from which an analogue control counts as down. */
  static final double HELD_FROM = 0.5;

  final ButtonTable<Control> controls = new ButtonTable<>();
  final InputScope engineScope = new InputScope(null, point -> PointerView.PLAIN);
  final List<PointerState> pointers = new ArrayList<>();
  String typedInStep = "";
  Vec wheelInStep = Vec.ZERO;

  // With no scene active, this one stands in: it has no handlers and no entities.
  private final InputScope noScene = new InputScope(null, point -> PointerView.PLAIN);
  private final @Nullable GamepadState[] pads = new GamepadState[Gamepad.MAX_COUNT];
  private final StringBuilder typed = new StringBuilder();
  private InputScope sceneScope = noScene;
  private Vec wheel = Vec.ZERO;
  private Vec partNotches = Vec.ZERO;
  private boolean focused = true;
  private boolean blocked;
  private boolean paused;

  /** A hub with nothing pressed and no scene. */
  public InputHub() {
    pointer(0);
    engineScope.attach(this);
    noScene.attach(this);
    refreshListeners();
  }

  /** The engine's own input. */
  public Input input() {
    return engineScope;
  }

  /**
   * Returns a step that puts the engine's actions and input settings back as they are now, and lets
   * go of the controls that have been injected since.
   */
  public Runnable checkpoint() {
    Runnable restoreActions = engineScope.actions.checkpoint();
    boolean enabled = engineScope.isEnabled();
    List<Control> held = heldControls();
    double[] deadZones = new double[pads.length];
    Arrays.setAll(deadZones, index -> pad(index).deadZone());
    return () -> {
      heldControls().stream().filter(control -> !held.contains(control)).forEach(this::release);
      for (int index = 0; index < deadZones.length; index++) {
        pad(index).setDeadZone(deadZones[index]);
      }
      restoreActions.run();
      engineScope.actions.follow(controls, null);
      engineScope.setEnabled(enabled);
      discardPresses();
    };
  }

  private List<Control> heldControls() {
    return controls.keys().stream().filter(control -> controls.get(control).isDownNow()).toList();
  }

  /** Makes one scene's input the one that listens, or none. It sees no press from before. */
  public void activate(@Nullable InputScope scope) {
    InputScope next = scope == null ? noScene : scope;
    if (next != sceneScope) {
      stopScene();
      sceneScope.actions.states.endStep();
      sceneScope = next;
      next.attach(this);
      discardPresses();
      refreshListeners();
    }
  }

  /** Switches all input off, as during a transition, or back on. */
  public void setBlocked(boolean newBlocked) {
    blocked = newBlocked;
    refreshListeners();
  }

  /** While the game is paused, no step sees a press, not even the one that ends the pause. */
  public void setPaused(boolean newPaused) {
    paused = newPaused;
  }

  /** Shows polling what has happened since the step before. */
  public void beginStep() {
    for (int i = 0; i < pointers.size(); i++) {
      pointers.get(i).updateHover();
    }
    if (!typed.isEmpty()) {
      typedInStep = typed.toString();
      typed.setLength(0);
    }
    wheelInStep = wheel;
    wheel = Vec.ZERO;
    controls.beginStep();
    engineScope.beginStep();
    sceneScope.beginStep();
  }

  /** Ends what {@link #beginStep} showed. */
  public void endStep() {
    for (int i = 0; i < pointers.size(); i++) {
      pointers.get(i).followCamera();
    }
    typedInStep = "";
    wheelInStep = Vec.ZERO;
    controls.endStep();
    engineScope.actions.states.endStep();
    sceneScope.actions.states.endStep();
  }

  /** Forgets the presses that no step has seen. Call it in each frame that is paused or loading. */
  public void discardPresses() {
    typed.setLength(0);
    typedInStep = "";
    wheel = Vec.ZERO;
    wheelInStep = Vec.ZERO;
    controls.settle();
    engineScope.actions.states.settle();
    sceneScope.actions.states.settle();
  }

  @Override
  public void hold(Control control) {
    push(control, true);
  }

  @Override
  public void release(Control control) {
    push(control, false);
  }

  private void push(Control control, boolean down) {
    if (Objects.requireNonNull(control, "control") instanceof PointerButton button) {
      pointer(0).push(button, down);
    } else if (control instanceof GamepadButton button) {
      pad(0).push(button, down);
    } else if (control instanceof GamepadButton.OnPad onPad) {
      pad(onPad.index()).push(onPad.button(), down);
    } else if (control instanceof Wheel direction) {
      if (down) {
        scroll(
            switch (direction) {
              case UP -> Vec.UP;
              case DOWN -> Vec.DOWN;
              case LEFT -> Vec.LEFT;
              case RIGHT -> Vec.RIGHT;
            });
      }
    } else {
      set(control, down);
    }
  }

  @Override
  public void type(String text) {
    if (!text.isEmpty() && engineScope.isListening()) {
      typed.append(text);
      emit(new Input.TextTyped(text));
    }
  }

  @Override
  public void movePointer(int id, Vec screenPosition) {
    pointer(id).move(requireFinite(screenPosition, "pointer's position"));
  }

  @Override
  public void holdPointer(int id, PointerButton button) {
    pointer(id).push(button, true);
  }

  @Override
  public void releasePointer(int id, PointerButton button) {
    pointer(id).push(button, false);
  }

  @Override
  public void withdrawPointer(int id) {
    pointer(id).withdraw();
  }

  @Override
  public void scroll(Vec notches) {
    requireFinite(notches, "turn of the wheel");
    if (engineScope.isListening() && pointer(0).scroll(notches)) {
      wheel = wheel.plus(notches);
      Vec turned = partNotches.plus(notches);
      partNotches = Vec.of(turned.x() % 1, turned.y() % 1);
      tapNotches(turned.x() < 0 ? Wheel.LEFT : Wheel.RIGHT, turned.x());
      tapNotches(turned.y() < 0 ? Wheel.UP : Wheel.DOWN, turned.y());
    }
  }

  private void tapNotches(Wheel direction, double notches) {
    for (int left = (int) Math.min(100, Math.abs(notches)); left > 0; left--) {
      set(direction, true);
      set(direction, false);
    }
  }

  @Override
  public void connectGamepad(int index, String name) {
    pad(index).connect(name);
  }

  @Override
  public void disconnectGamepad(int index) {
    pad(index).disconnect();
  }

  @Override
  public void moveAxis(int index, GamepadAxis axis, double value) {
    pad(index).move(axis, value);
  }

  @Override
  public void setFocused(boolean newFocused) {
    if (!newFocused) {
      for (Key key : Key.values()) {
        set(key, false);
      }
      List.copyOf(pointers).forEach(PointerState::cancel);
    }
    if (newFocused != focused) {
      focused = newFocused;
      // Not the player's input but the window's state, so switching input off does not hide it.
      Input.FocusChanged event = new Input.FocusChanged(focused);
      sceneScope.emit(event);
      engineScope.emit(event);
    }
  }

  boolean isFocused() {
    return focused;
  }

  InputScope scene() {
    return sceneScope;
  }

  void set(Control control, boolean down) {
    set(control, down ? 1 : 0, down);
  }

  void set(Control control, double strength, boolean down) {
    boolean unseen = paused;
    if (controls.set(control, strength, down)) {
      if (sceneScope.isListening()) {
        announce(control, down, sceneScope.events());
      }
      if (engineScope.isListening()) {
        announce(control, down, engineScope.events());
      }
    }
    followControls();
    if (unseen) {
      discardPresses();
    }
  }

  void announce(Control control, boolean down, Emitter listener) {
    if (control instanceof Key key) {
      listener.emit(down ? new Key.Pressed(key) : new Key.Released(key));
    } else if (control instanceof GamepadButton.OnPad on) {
      Gamepad pad = pad(on.index());
      listener.emit(
          down ? new Gamepad.Pressed(pad, on.button()) : new Gamepad.Released(pad, on.button()));
    }
  }

  void emit(Object event) {
    sceneScope.hear(event);
    engineScope.hear(event);
  }

  void followControls() {
    sceneScope.followControls();
    engineScope.followControls();
  }

  void followSilently(String action) {
    for (InputScope scope : List.of(sceneScope, engineScope)) {
      if (scope.isListening()) {
        scope.actions.follow(action, controls, null);
      }
    }
  }

  void refreshListeners() {
    boolean on = !blocked && engineScope.isEnabled();
    if (on && !engineScope.isListening()) {
      discardPresses();
    }
    if (on && sceneScope.isEnabled()) {
      sceneScope.setListening(true);
    } else {
      stopScene();
    }
    engineScope.setListening(on);
  }

  private void stopScene() {
    if (sceneScope.isListening()) {
      List.copyOf(pointers).forEach(PointerState::leaveScene);
      sceneScope.setListening(false);
    }
  }

  PointerState pointer(int id) {
    for (int i = 0; i < pointers.size(); i++) {
      if (pointers.get(i).id() == id) {
        return pointers.get(i);
      }
    }
    PointerState pointer = new PointerState(this, id);
    pointers.add(pointer);
    return pointer;
  }

  GamepadState pad(int index) {
    GamepadState pad = index >= 0 && index < pads.length ? pads[index] : null;
    if (pad == null) {
      pad = new GamepadState(this, index);
      pads[index] = pad;
    }
    return pad;
  }

  /** Sets the control that stands for a button on any pad. */
  void mergePads(GamepadButton button) {
    double strength = 0;
    boolean down = false;
    for (GamepadState pad : pads) {
      if (pad != null) {
        ButtonState state = controls.get(pad.control(button));
        strength = Math.max(strength, state.strengthNow());
        down |= state.isDownNow();
      }
    }
    set(button, strength, down);
  }

  List<Gamepad> connectedPads() {
    List<Gamepad> connected = new ArrayList<>();
    for (GamepadState pad : pads) {
      if (pad != null && pad.isConnected()) {
        connected.add(pad);
      }
    }
    return List.copyOf(connected);
  }

  private static Vec requireFinite(Vec value, String what) {
    if (!value.isFinite()) {
      throw Arguments.invalid(what, "finite", value);
    }
    return value;
  }
}
