package dev.inlay.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.input.internal.InputHub;
import dev.inlay.input.internal.InputScope;
import dev.inlay.input.internal.PointerView;
import dev.inlay.support.Garbage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class InputTest {
  private final InputHub hub = new InputHub();
  private final Input engine = hub.input();
  private final InputScope input = activeScene();
  private final InputInjector player = input.inject();

  private InputScope activeScene() {
    InputScope scope = InputScope.install(new World(), point -> PointerView.PLAIN);
    hub.activate(scope);
    return scope;
  }

  private <T> T inStep(Supplier<T> poll) {
    hub.beginStep();
    T seen = poll.get();
    hub.endStep();
    return seen;
  }

  /** What the coming steps see: P for pressed, H for held, R for released. */
  private String steps(int count, Control control) {
    return steps(
        count,
        () -> marks(input.wasPressed(control), input.isHeld(control), input.wasReleased(control)));
  }

  private String steps(int count, String action) {
    return steps(
        count,
        () -> marks(input.wasPressed(action), input.isHeld(action), input.wasReleased(action)));
  }

  private String steps(int count, Supplier<String> poll) {
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      seen.add(inStep(poll));
    }
    return String.join(" ", seen);
  }

  private static String marks(boolean pressed, boolean held, boolean released) {
    String marks = (pressed ? "P" : "") + (held ? "H" : "") + (released ? "R" : "");
    return marks.isEmpty() ? "-" : marks;
  }

  private static <E> List<E> heard(Input source, Class<E> type) {
    List<E> events = new ArrayList<>();
    source.on(type, events::add);
    return events;
  }

  @Test
  void pressedAndReleasedLastOneStepAndHeldLastsBetween() {
    player.hold(Key.A);
    assertThat(steps(3, Key.A)).isEqualTo("PH H H");
    player.release(Key.A);
    assertThat(steps(2, Key.A)).isEqualTo("R -");
  }

  @Test
  void aTapBetweenTwoStepsIsSeenExactlyOnce() {
    player.tap(Key.A);
    assertThat(input.wasPressed(Key.A)).isFalse();
    assertThat(steps(3, Key.A)).isEqualTo("PHR - -");
  }

  @Test
  void twoTapsInOneLongFrameAreBothSeen() {
    input.bind("fire", Key.A);
    player.tap(Key.A);
    player.tap(Key.A);
    assertThat(steps(3, "fire")).isEqualTo("PHR PHR -");
  }

  @Test
  void aFloodOfTapsEndsInTheRightStateWithinFourSteps() {
    for (int i = 0; i < 100; i++) {
      player.tap(Key.A);
    }
    player.hold(Key.A);
    assertThat(steps(5, Key.A)).endsWith("PH H");
  }

  @Test
  void inputInjectedDuringAStepShowsInTheNext() {
    assertThat(
            inStep(
                () -> {
                  player.hold(Key.A);
                  return input.isHeld(Key.A);
                }))
        .isFalse();
    assertThat(steps(1, Key.A)).isEqualTo("PH");
  }

  @Test
  void keysEmitPressHoldAndRelease() {
    List<Object> events = heard(input, Object.class);
    player.hold(Key.A);
    player.hold(Key.A);
    steps(2, Key.A);
    player.release(Key.A);
    assertThat(events)
        .containsExactly(
            new Key.Pressed(Key.A),
            new Key.Held(Key.A),
            new Key.Held(Key.A),
            new Key.Released(Key.A));
  }

  @Test
  void textAndWheelAddUpForOneStep() {
    player.type("é");
    player.type("😀");
    player.scroll(Vec.of(0, 1));
    player.scroll(Vec.of(0.5, 1));
    assertThat(steps(2, () -> input.typedText() + input.wheel()))
        .isEqualTo("é😀" + Vec.of(0.5, 2) + " " + Vec.ZERO);
  }

  @Test
  void aTrackpadsFractionsAddUpToANotch() {
    player.scroll(Vec.of(0, -0.6));
    assertThat(steps(1, Wheel.UP)).isEqualTo("-");
    player.scroll(Vec.of(0, -0.6));
    assertThat(steps(2, Wheel.UP)).isEqualTo("PHR -");
  }

  @Test
  void losingFocusReleasesKeysAndButtons() {
    input.bind("fire", Key.A, PointerButton.LEFT);
    player.hold(Key.A);
    player.hold(PointerButton.LEFT);
    steps(1, "fire");
    player.setFocused(false);
    assertThat(steps(2, "fire")).isEqualTo("R -");
    assertThat(input.isFocused()).isFalse();
  }

  @Test
  void anActionIsHeldWhileAnyOfItsControlsIs() {
    input.bind("jump", Key.SPACE, GamepadButton.A);
    List<String> commands = new ArrayList<>();
    input.onPressed("jump", () -> commands.add("jump"));
    player.hold(Key.SPACE);
    assertThat(steps(1, "jump")).isEqualTo("PH");
    player.hold(GamepadButton.A.onPad(3));
    player.release(Key.SPACE);
    assertThat(steps(1, "jump")).isEqualTo("H");
    player.disconnectGamepad(3);
    assertThat(steps(1, "jump")).isEqualTo("R");
    assertThat(commands).containsExactly("jump");
  }

  @Test
  void anyTestCanHoldAnAction() {
    input.bindWhen("save", in -> in.isHeld(Key.LEFT_CONTROL) && in.wasPressed(Key.S));
    player.tap(Key.S);
    assertThat(steps(1, "save")).isEqualTo("-");
    player.hold(Key.LEFT_CONTROL);
    player.hold(Key.S);
    assertThat(steps(3, "save")).isEqualTo("PH R -");
  }

  @Test
  void rebindingToTheKeyThatIsDownIsNoPress() {
    input.bind("jump", Key.SPACE);
    input.once(
        Key.Pressed.class,
        pressed -> {
          input.unbind("jump");
          input.bind("jump", pressed.key());
        });
    player.hold(Key.J);
    assertThat(steps(1, "jump")).isEqualTo("H");
    assertThat(input.bindings("jump")).containsExactly(Key.J);
  }

  @Test
  void anUnknownActionIsRefusedWithTheKnownOnes() {
    engine.bind("pause", Key.P);
    input.bind("jump", Key.SPACE);
    assertThatThrownBy(() -> input.isHeld("jmup"))
        .hasMessage("No action \"jmup\". Available: pause, jump.");
  }

  @Test
  void aDirectionIsAnalogueOnAStickAndNoFasterOnADiagonal() {
    input.bind("left", Key.A, GamepadButton.LEFT_STICK_LEFT);
    input.bind("right", Key.D);
    input.bind("up", Key.W);
    input.bind("down", Key.S);
    player.moveAxis(0, GamepadAxis.LEFT_X, -0.1);
    assertThat(input.axis("left", "right")).isZero();
    player.moveAxis(0, GamepadAxis.LEFT_X, -0.3);
    assertThat(input.direction("left", "right", "up", "down")).isEqualTo(Vec.of(-0.3, 0));
    player.hold(Key.A);
    player.hold(Key.S);
    assertThat(input.direction("left", "right", "up", "down").y())
        .isCloseTo(Math.sqrt(0.5), within(1e-12));
  }

  @Test
  void aGamepadReportsPluggingButtonsAndAxesPastItsDeadZone() {
    List<Object> events = heard(input, Object.class);
    Gamepad pad = input.gamepad(1);
    player.connectGamepad(1, "Pad");
    player.moveAxis(1, GamepadAxis.RIGHT_Y, 0.04);
    player.moveAxis(1, GamepadAxis.RIGHT_Y, 0.1);
    player.hold(GamepadButton.B.onPad(1));
    assertThat(
            inStep(
                () ->
                    List.of(
                        pad.wasPressed(GamepadButton.B), input.gamepad(0).isHeld(GamepadButton.B))))
        .containsExactly(true, false);
    player.disconnectGamepad(1);
    assertThat(events)
        .containsExactly(
            new Gamepad.Connected(pad),
            new Gamepad.AxisMoved(pad, GamepadAxis.RIGHT_Y, 0.1),
            new Gamepad.Pressed(pad, GamepadButton.B),
            new Gamepad.AxisMoved(pad, GamepadAxis.RIGHT_Y, 0),
            new Gamepad.Released(pad, GamepadButton.B),
            new Gamepad.Disconnected(pad));
    assertThatThrownBy(() -> input.gamepad(16)).hasMessageContaining("from 0 to 15");
  }

  @Test
  void aTriggerThatTremblesHalfWayPressesOnce() {
    for (double value : new double[] {0.51, 0.49, 0.52, 0.45}) {
      player.moveAxis(0, GamepadAxis.LEFT_TRIGGER, value);
    }
    assertThat(steps(2, GamepadButton.LEFT_TRIGGER)).isEqualTo("PH H");
  }

  @Test
  void onlyTheActiveSceneHearsAndTheNextFindsKeysHeldButNotPressed() {
    engine.bind("run", Key.A);
    List<Object> first = heard(input, Object.class);
    List<Key.Pressed> everywhere = heard(engine, Key.Pressed.class);
    player.hold(Key.A);
    InputScope next = activeScene();
    player.hold(Key.B);
    assertThat(first)
        .containsExactly(
            new Key.Pressed(Key.A),
            new Input.ActionPressed("run"),
            new Key.Released(Key.A),
            new Input.ActionReleased("run"));
    assertThat(everywhere).hasSize(2);
    assertThat(
            inStep(
                () ->
                    List.of(
                        input.isHeld("run"),
                        next.isHeld("run"),
                        next.wasPressed("run"),
                        next.wasPressed(Key.A))))
        .containsExactly(false, true, false, false);
  }

  @Test
  void aScenesBindingsAddToTheEnginesAndStayItsOwn() {
    engine.bind("jump", Key.SPACE);
    input.bind("jump", Key.W);
    player.hold(Key.W);
    assertThat(List.of(input.isHeld("jump"), engine.isHeld("jump"))).containsExactly(true, false);
    assertThat(input.bindings("jump")).containsExactly(Key.SPACE, Key.W);
  }

  @Test
  void whileBlockedNothingIsHeardAndNothingIsSavedUp() {
    List<Object> events = heard(engine, Object.class);
    hub.setBlocked(true);
    player.tap(Key.B);
    player.hold(Key.A);
    player.type("a");
    assertThat(input.isHeld(Key.A)).isFalse();
    hub.setBlocked(false);
    assertThat(events).isEmpty();
    assertThat(
            inStep(
                () ->
                    marks(input.wasPressed(Key.B), input.isHeld(Key.A), false) + input.typedText()))
        .isEqualTo("H");
  }

  @Test
  void aSceneThatIsSwitchedOffLeavesTheEngineListening() {
    input.setEnabled(false);
    player.hold(Key.A);
    assertThat(List.of(input.isHeld(Key.A), engine.isHeld(Key.A))).containsExactly(false, true);
    input.setEnabled(true);
    engine.setEnabled(false);
    assertThat(List.of(input.isHeld(Key.A), engine.isHeld(Key.A))).containsExactly(false, false);
  }

  @Test
  void aSteadyStepMakesNoGarbage() {
    input.bind("right", Key.D, GamepadButton.DPAD_RIGHT);
    input.bind("left", Key.A);
    player.hold(Key.D);
    player.movePointer(Vec.of(5, 5));
    long bytes =
        Garbage.bytesPerRun(
            1000,
            () -> {
              hub.beginStep();
              input.axis("left", "right");
              hub.endStep();
            });
    assertThat(bytes).isZero();
  }
}
