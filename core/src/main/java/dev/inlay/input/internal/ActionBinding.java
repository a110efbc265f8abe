package dev.inlay.input.internal;

import dev.inlay.input.Control;
import dev.inlay.input.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What one input has bound to one name. */
final class ActionBinding {
  final String name;
  final List<Control> controls = new ArrayList<>();
  final List<Predicate<Input>> tests = new ArrayList<>();
  boolean passesTest;
  double fed;

  ActionBinding(String name) {
    this.name = name;
  }

  ActionBinding copy() {
    ActionBinding copy = new ActionBinding(name);
    copy.controls.addAll(controls);
    copy.tests.addAll(tests);
    copy.passesTest = passesTest;
    copy.fed = fed;
    return copy;
  }

  boolean isDown(ButtonTable<Control> buttons) {
    boolean down = passesTest || fed >= InputHub.HELD_FROM;
    for (int i = 0; i < controls.size(); i++) {
      down |= buttons.get(controls.get(i)).isDownNow();
    }
    return down;
  }

  double strength(ButtonTable<Control> buttons) {
    double strength = passesTest ? 1 : fed;
    for (int i = 0; i < controls.size(); i++) {
      strength = Math.max(strength, buttons.get(controls.get(i)).strengthNow());
    }
    return strength;
  }

  void runTests(Input input) {
    boolean passes = false;
    for (int i = 0; i < tests.size(); i++) {
      passes |= tests.get(i).test(input);
    }
    passesTest = passes;
  }
}
