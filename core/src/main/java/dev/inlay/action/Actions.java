package dev.inlay.action;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.time.Easing;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An entity's queue of actions. Each method adds one and returns the queue. One action runs at a
 * time, and the next begins at once, with the time that is left of the step. To act when the queue
 * gets somewhere, {@link #call} from there.
 *
 * <p>Moves set the position, relative to the parent. If something else moves the entity meanwhile,
 * such as a wall or a parallel move, the rest of the path shifts with it.
 */
public final class Actions implements Component {
  private final ArrayDeque<Action> queue = new ArrayDeque<>(2);
  private Action.@Nullable Run running;
  private int clears;

  /** What remains of the step that is being spent. */
  private double timeLeft;

  /** An empty queue. */
  public Actions() {}

  /**
   * Adds the system that runs the queues to a world that has none. A scene does this for its own.
   */
  public static void install(World world) {
    if (world.findService(ActionSystem.class).isEmpty()) {
      ActionSystem system = new ActionSystem();
      world.provide(ActionSystem.class, system);
      world.addSystem(system);
    }
  }

  /** Any action, such as a game's own. */
  public Actions then(Action action) {
    queue.add(action);
    return this;
  }

  /** Moves to a position at a speed in pixels a second. */
  public Actions moveTo(Vec target, double speed) {
    return then(Motions.move(from -> target, Pace.of(speed)));
  }

  /** Moves to a position within a duration. */
  public Actions moveTo(Vec target, Duration duration, Easing easing) {
    return then(Motions.move(from -> target, Pace.of(duration, easing)));
  }

  /** Moves by an offset at a speed in pixels a second. */
  public Actions moveBy(Vec offset, double speed) {
    return then(Motions.move(offset::plus, Pace.of(speed)));
  }

  /** Moves by an offset within a duration. */
  public Actions moveBy(Vec offset, Duration duration, Easing easing) {
    return then(Motions.move(offset::plus, Pace.of(duration, easing)));
  }

  /** Moves along a cubic Bézier curve from where the entity is. */
  public Actions curveTo(Vec control1, Vec control2, Vec end, Duration duration, Easing easing) {
    return then(Motions.curve(control1, control2, end, false, Pace.of(duration, easing)));
  }

  /** Moves along a cubic Bézier curve whose points are offsets from where the entity is. */
  public Actions curveBy(Vec control1, Vec control2, Vec end, Duration duration, Easing easing) {
    return then(Motions.curve(control1, control2, end, true, Pace.of(duration, easing)));
  }

  /** Turns to an angle at a speed in radians a second. */
  public Actions rotateTo(double radians, Turn turn, double speed) {
    return then(Motions.rotateTo(radians, turn, Pace.of(speed)));
  }

  /** Turns to an angle within a duration. */
  public Actions rotateTo(double radians, Turn turn, Duration duration, Easing easing) {
    return then(Motions.rotateTo(radians, turn, Pace.of(duration, easing)));
  }

  /** Turns by an angle, clockwise if it is positive, at a speed in radians a second. */
  public Actions rotateBy(double radians, double speed) {
    return then(Motions.rotate(from -> from + radians, Pace.of(speed)));
  }

  /** Turns by an angle, clockwise if it is positive, within a duration. */
  public Actions rotateBy(double radians, Duration duration, Easing easing) {
    return then(Motions.rotate(from -> from + radians, Pace.of(duration, easing)));
  }

  /** Changes to a scale; the axis that has further to go changes by {@code speed} a second. */
  public Actions scaleTo(Vec scale, double speed) {
    return then(Motions.scale(from -> scale, Pace.of(speed)));
  }

  /** Changes to a scale within a duration. */
  public Actions scaleTo(Vec scale, Duration duration, Easing easing) {
    return then(Motions.scale(from -> scale, Pace.of(duration, easing)));
  }

  /** Adds to the scale; the axis that has further to go changes by {@code speed} a second. */
  public Actions scaleBy(Vec amount, double speed) {
    return then(Motions.scale(amount::plus, Pace.of(speed)));
  }

  /** Adds to the scale within a duration. */
  public Actions scaleBy(Vec amount, Duration duration, Easing easing) {
    return then(Motions.scale(amount::plus, Pace.of(duration, easing)));
  }

  /** Changes to an opacity, from 0 to 1, at an even rate. */
  public Actions fadeTo(double opacity, Duration duration) {
    return then(Looks.fade(opacity, Pace.of(duration, Easing.LINEAR)));
  }

  /** Hides and shows the entity this many times, and leaves it shown. */
  public Actions blink(Duration hidden, Duration shown, int times) {
    return repeat(times, blink -> blink.then(Looks.hide(hidden)).delay(shown));
  }

  /** Fills the entity's shape with a colour, which fades away over the duration. */
  public Actions flash(Color color, Duration duration) {
    return then(Looks.flash(color, Pace.of(duration, Easing.LINEAR)));
  }

  /** Waits. */
  public Actions delay(Duration duration) {
    Pace pace = Pace.of(duration, Easing.LINEAR);
    return then(entity -> pace.over(0, t -> {}));
  }

  /** Runs a callback. */
  public Actions call(Runnable callback) {
    return instantly(entity -> callback.run());
  }

  /**
   * Kills the entity. If an action has just moved its collider, this waits for the next step, so
   * that a shot still hits what lies on the last part of its way.
   */
  public Actions die() {
    return then(Death::new);
  }

  /** Keeps within a distance of the target, for as long as that lives. */
  public Actions follow(Entity target, double speed, double distance) {
    return then(Motions.chase(target, speed, distance, false));
  }

  /** Chases the target until the two meet, or it dies. */
  public Actions meet(Entity target, double speed) {
    return then(Motions.chase(target, speed, 0, true));
  }

  /** Performs what {@code steps} queues, as one action. */
  public Actions sequence(Consumer<Actions> steps) {
    return repeat(1, steps);
  }

  /**
   * Performs what {@code steps} queues this many times. It is asked for them once, now. A pass that
   * takes no time, such as a lone {@link #call}, runs once a step.
   */
  public Actions repeat(int times, Consumer<Actions> steps) {
    Arguments.atLeast("number of repeats", times, 0);
    return then(Compositions.repeat(collect(steps), times));
  }

  /**
   * Performs what {@code steps} queues until the queue is cleared. A pass that takes no time, such
   * as a lone {@link #call}, runs once a step.
   */
  public Actions repeatForever(Consumer<Actions> steps) {
    return then(Compositions.repeat(collect(steps), Compositions.FOREVER));
  }

  /** Performs the branches side by side, until the longest is complete. */
  @SafeVarargs
  public final Actions parallel(Consumer<Actions>... branches) {
    List<Action> sequences = new ArrayList<>();
    for (Consumer<Actions> branch : branches) {
      sequences.add(Compositions.repeat(collect(branch), 1));
    }
    return then(Compositions.parallel(sequences));
  }

  /** Stops the running action where it is, and drops the rest. A blink or a flash is undone. */
  public Actions clear() {
    Action.Run stopped = running;
    running = null;
    clears++;
    queue.clear();
    if (stopped != null) {
      stopped.interrupt();
    }
    return this;
  }

  /** Whether nothing is running or waiting. */
  public boolean isIdle() {
    return queue.isEmpty();
  }

  /**
   * Spends a step on the queue. Callbacks may queue more actions meanwhile, and so form a loop.
   * Like a repeat, such a loop goes round again within the step only if its last pass took time.
   */
  void advance(Entity entity, double dt) {
    timeLeft = dt;
    for (int pass = 0; pass < CarryOver.MOST_PASSES && !queue.isEmpty(); pass++) {
      double timeBefore = timeLeft;
      int clearsBefore = clears;
      for (int waiting = queue.size(); waiting > 0 && clears == clearsBefore; waiting--) {
        if (!CarryOver.mayAct(entity) || !advanceFirst(entity)) {
          return;
        }
      }
      if (timeBefore - timeLeft <= Seconds.SLACK) {
        return;
      }
    }
  }

  /** Advances the first action, and says whether it is over: complete, or cleared away. */
  private boolean advanceFirst(Entity entity) {
    Action action = queue.element();
    Action.Run run = running;
    if (run == null) {
      int clearsBefore = clears;
      run = action.start(entity);
      if (clears != clearsBefore) {
        run.interrupt();
        return true;
      }
      running = run;
      entity.emit(new Action.Started(action));
    }
    // A handler or a callback may clear the queue at any point.
    if (running != run) {
      return true;
    }
    boolean complete = CarryOver.advance(run, timeLeft);
    timeLeft = CarryOver.unusedBy(run, timeLeft);
    if (complete && running == run) {
      running = null;
      queue.remove();
      entity.emit(new Action.Completed(action));
    }
    return running != run;
  }

  private Actions instantly(Consumer<Entity> effect) {
    return then(entity -> new Tween(0, Easing.LINEAR, t -> effect.accept(entity)));
  }

  private static List<Action> collect(Consumer<Actions> steps) {
    Actions nested = new Actions();
    steps.accept(nested);
    return List.copyOf(nested.queue);
  }
}
