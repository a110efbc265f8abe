package dev.inlay.input.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The states of one kind of thing, made on first use and stepped together. */
final class ButtonTable<K> {
  private final Map<K, ButtonState> byKey = new HashMap<>();
  private final List<K> keys = new ArrayList<>();
  private final List<ButtonState> states = new ArrayList<>();
  private boolean inStep;

  /** The state to read. */
  ButtonState get(K key) {
    return byKey.getOrDefault(key, ButtonState.AT_REST);
  }

  /** Returns whether it went down or came up. */
  boolean set(K key, double strength, boolean down) {
    ButtonState target = byKey.get(key);
    if (target == null) {
      if (strength == 0 && !down) {
        return false;
      }
      target = new ButtonState();
      if (inStep) {
        target.beginStep();
      }
      byKey.put(key, target);
      keys.add(key);
      states.add(target);
    }
    return target.set(strength, down);
  }

  /** Those that were ever touched, in that order. The list grows as more are. */
  List<K> keys() {
    return keys;
  }

  void beginStep() {
    inStep = true;
    for (int i = 0; i < states.size(); i++) {
      states.get(i).beginStep();
    }
  }

  void endStep() {
    inStep = false;
    for (int i = 0; i < states.size(); i++) {
      states.get(i).endStep();
    }
  }

  void settle() {
    for (int i = 0; i < states.size(); i++) {
      states.get(i).settle();
    }
  }
}
