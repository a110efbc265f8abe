package dev.inlay.input.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The switches of one kind of thing, made on first use and stepped together. */
final class Switchboard<K> {
  private final Map<K, Switch> byKey = new HashMap<>();
  private final List<K> keys = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private boolean inStep;

  /** The switch to read. */
  Switch get(K key) {
    return byKey.getOrDefault(key, Switch.AT_REST);
  }

  /** Returns whether it went down or came up. */
  boolean set(K key, double strength, boolean down) {
    Switch target = byKey.get(key);
    if (target == null) {
      if (strength == 0 && !down) {
        return false;
      }
      target = new Switch();
      if (inStep) {
        target.beginStep();
      }
      byKey.put(key, target);
      keys.add(key);
      switches.add(target);
    }
    return target.set(strength, down);
  }

  /** Those that were ever touched, in that order. The list grows as more are. */
  List<K> keys() {
    return keys;
  }

  void beginStep() {
    inStep = true;
    for (int i = 0; i < switches.size(); i++) {
      switches.get(i).beginStep();
    }
  }

  void endStep() {
    inStep = false;
    for (int i = 0; i < switches.size(); i++) {
      switches.get(i).endStep();
    }
  }

  void settle() {
    for (int i = 0; i < switches.size(); i++) {
      switches.get(i).settle();
    }
  }
}
