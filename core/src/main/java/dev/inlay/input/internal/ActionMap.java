package dev.inlay.input.internal;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.event.Emitter;
import dev.inlay.input.Control;
import dev.inlay.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The named actions of one input, on top of those that it inherits from the engine's. */
final class ActionMap {
  final ButtonTable<String> states = new ButtonTable<>();
  private final Map<String, ActionBinding> byName = new HashMap<>();
  private final List<ActionBinding> own = new ArrayList<>();
  @Nullable ActionMap inherited;

  /** This input's own part of an action, made if need be. */
  ActionBinding define(String name) {
    ActionBinding action = byName.get(Objects.requireNonNull(name, "action"));
    if (action == null) {
      action = new ActionBinding(name);
      byName.put(name, action);
      own.add(action);
    }
    return action;
  }

  /** Returns a step that puts this input's own actions back as they are now. */
  Runnable checkpoint() {
    List<ActionBinding> saved = own.stream().map(ActionBinding::copy).toList();
    return () -> {
      own.forEach(action -> states.set(action.name, 0, false));
      own.clear();
      own.addAll(saved);
      byName.clear();
      saved.forEach(action -> byName.put(action.name, action));
    };
  }

  ButtonState state(String name) {
    requireKnown(name);
    return states.get(name);
  }

  void requireKnown(String name) {
    if (!byName.containsKey(name) && (inherited == null || !inherited.byName.containsKey(name))) {
      List<String> names = names();
      throw Arguments.refused(
          Names.describeUnknown("action", name, null, names)
              + (names.isEmpty() ? " Call bind(\"" + name + "\", controls) first." : ""));
    }
  }

  List<String> names() {
    return all().map(action -> action.name).distinct().toList();
  }

  List<Control> controls(String name) {
    requireKnown(name);
    return all()
        .filter(a -> a.name.equals(name))
        .flatMap(a -> a.controls.stream())
        .distinct()
        .toList();
  }

  void runTests(Input input) {
    for (int i = 0; i < own.size(); i++) {
      own.get(i).runTests(input);
    }
  }

  /** Brings every action in line with its controls, and tells the listener of each change. */
  void follow(ButtonTable<Control> buttons, @Nullable Emitter listener) {
    for (int i = 0; inherited != null && i < inherited.own.size(); i++) {
      follow(inherited.own.get(i).name, buttons, listener);
    }
    for (int i = 0; i < own.size(); i++) {
      follow(own.get(i).name, buttons, listener);
    }
  }

  /** Brings one action in line. With no listener, the change is no press or release either. */
  void follow(String name, ButtonTable<Control> buttons, @Nullable Emitter listener) {
    ActionBinding mine = byName.get(name);
    ActionBinding theirs = inherited == null ? null : inherited.byName.get(name);
    boolean down =
        (mine != null && mine.isDown(buttons)) || (theirs != null && theirs.isDown(buttons));
    double strength =
        Math.max(
            mine == null ? 0 : mine.strength(buttons),
            theirs == null ? 0 : theirs.strength(buttons));
    if (states.set(name, strength, down)) {
      if (listener == null) {
        states.get(name).settle();
      } else {
        listener.emit(down ? new Input.ActionPressed(name) : new Input.ActionReleased(name));
      }
    }
  }

  void releaseAll(Emitter listener) {
    for (ActionBinding action : own) {
      action.passesTest = false;
    }
    for (String name : List.copyOf(states.keys())) {
      if (states.set(name, 0, false)) {
        listener.emit(new Input.ActionReleased(name));
      }
    }
  }

  private Stream<ActionBinding> all() {
    return Stream.concat(inherited == null ? Stream.of() : inherited.own.stream(), own.stream());
  }
}
