package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.event.Emitter;
import dev.inlay.event.Subscription;
import dev.inlay.geom.Vec;
import dev.inlay.input.Control;
import dev.inlay.input.Gamepad;
import dev.inlay.input.Input;
import dev.inlay.input.InputInjector;
import dev.inlay.input.Pointer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A scene's input as one entity has it: the same, except that its handlers end with the entity. */
public record EntityInput(Entity owner, Input scene) implements Input {
  @Override
  public <E> Subscription on(Class<E> type, Consumer<? super E> handler) {
    return owner.listen(scene, type, whileAlive(handler));
  }

  @Override
  public <E> Subscription once(Class<E> type, Consumer<? super E> handler) {
    Subscription[] own = new Subscription[1];
    own[0] =
        on(
            type,
            event -> {
              own[0].cancel();
              handler.accept(event);
            });
    return own[0];
  }

  // A killed entity stays in its scene until the next step, and input does not wait for one.
  private <E> Consumer<E> whileAlive(Consumer<? super E> handler) {
    return event -> {
      if (owner.isAlive()) {
        handler.accept(event);
      }
    };
  }

  @Override
  public Emitter events() {
    return scene.events();
  }

  @Override
  public boolean isHeld(Control control) {
    return scene.isHeld(control);
  }

  @Override
  public boolean isHeld(String action) {
    return scene.isHeld(action);
  }

  @Override
  public boolean wasPressed(Control control) {
    return scene.wasPressed(control);
  }

  @Override
  public boolean wasPressed(String action) {
    return scene.wasPressed(action);
  }

  @Override
  public boolean wasReleased(Control control) {
    return scene.wasReleased(control);
  }

  @Override
  public boolean wasReleased(String action) {
    return scene.wasReleased(action);
  }

  @Override
  public double strength(Control control) {
    return scene.strength(control);
  }

  @Override
  public double strength(String action) {
    return scene.strength(action);
  }

  @Override
  public String typedText() {
    return scene.typedText();
  }

  @Override
  public Vec wheel() {
    return scene.wheel();
  }

  @Override
  public Pointer pointer() {
    return scene.pointer();
  }

  @Override
  public List<Pointer> pointers() {
    return scene.pointers();
  }

  @Override
  public Gamepad gamepad(int index) {
    return scene.gamepad(index);
  }

  @Override
  public List<Gamepad> gamepads() {
    return scene.gamepads();
  }

  @Override
  public boolean isFocused() {
    return scene.isFocused();
  }

  @Override
  public void bind(String action, Control... controls) {
    scene.bind(action, controls);
  }

  @Override
  public void bindWhen(String action, Predicate<Input> test) {
    scene.bindWhen(action, test);
  }

  @Override
  public void unbind(String action) {
    scene.unbind(action);
  }

  @Override
  public List<Control> bindings(String action) {
    return scene.bindings(action);
  }

  @Override
  public List<String> actions() {
    return scene.actions();
  }

  @Override
  public void setStrength(String action, double strength) {
    scene.setStrength(action, strength);
  }

  @Override
  public boolean isEnabled() {
    return scene.isEnabled();
  }

  @Override
  public void setEnabled(boolean enabled) {
    scene.setEnabled(enabled);
  }

  @Override
  public InputInjector inject() {
    return scene.inject();
  }
}
