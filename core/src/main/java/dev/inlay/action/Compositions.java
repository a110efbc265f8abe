package dev.inlay.action;

import dev.inlay.ecs.Entity;
import dev.inlay.time.internal.Seconds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The actions that are made of other actions. */
final class Compositions {
  static final long FOREVER = Long.MAX_VALUE;

  private Compositions() {}

  static Action repeat(List<Action> steps, long times) {
    return entity -> new Repetition(entity, steps, times);
  }

  static Action parallel(List<Action> branches) {
    return entity -> new Parallel(entity, branches);
  }

  private static final class Repetition implements Action.TimedRun {
    private final Entity entity;
    private final List<Action> steps;
    private final boolean repeats;
    private long passesLeft;
    private int index;
    private Action.@Nullable Run current;
    private double timeInPass;
    private double timeLeft;
    private boolean interrupted;

    /**
     * Whether a pass of this loop or of one inside it has been made to last until the next step.
     */
    private boolean stepUsedUp;

    Repetition(Entity entity, List<Action> steps, long times) {
      this.entity = entity;
      this.steps = steps;
      repeats = times > 1;
      passesLeft = steps.isEmpty() ? 0 : times;
    }

    @Override
    public boolean advance(double dt) {
      timeLeft = dt;
      stepUsedUp = false;
      int passes = 0;
      while (passesLeft > 0 && !interrupted && CarryOver.mayAct(entity)) {
        if (!advanceCurrent()) {
          return false;
        }
        index = (index + 1) % steps.size();
        if (index == 0) {
          passesLeft--;
          boolean instant = timeInPass <= Seconds.SLACK;
          timeInPass = 0;
          if (repeats && (instant || stepUsedUp || ++passes == CarryOver.MOST_PASSES)) {
            timeLeft = 0;
            stepUsedUp = true;
            break;
          }
        }
      }
      return passesLeft == 0;
    }

    private boolean advanceCurrent() {
      Action.Run run = current;
      if (run == null) {
        run = steps.get(index).start(entity);
        if (interrupted) {
          run.interrupt();
          return false;
        }
        current = run;
      }
      boolean complete = CarryOver.advance(run, timeLeft);
      double unused = complete || interrupted ? CarryOver.unusedBy(run, timeLeft) : 0;
      timeInPass += timeLeft - unused;
      timeLeft = unused;
      stepUsedUp |= run instanceof Repetition inner && inner.stepUsedUp;
      current = complete ? null : run;
      return complete;
    }

    @Override
    public double unusedTime() {
      return timeLeft;
    }

    @Override
    public void interrupt() {
      interrupted = true;
      if (current != null) {
        current.interrupt();
      }
    }
  }

  private static final class Parallel implements Action.TimedRun {
    private final List<Action.Run> running = new ArrayList<>();
    private double timeLeft;

    Parallel(Entity entity, List<Action> branches) {
      for (Action branch : branches) {
        running.add(branch.start(entity));
      }
    }

    @Override
    public boolean advance(double dt) {
      timeLeft = dt;
      int i = 0;
      while (i < running.size()) {
        Action.Run branch = running.get(i);
        boolean complete = CarryOver.advance(branch, dt);
        timeLeft = Math.min(timeLeft, CarryOver.unusedBy(branch, dt));
        // A branch may clear the queue, which empties this list.
        if (complete && !running.isEmpty()) {
          running.remove(i);
        } else {
          i++;
        }
      }
      return running.isEmpty();
    }

    @Override
    public double unusedTime() {
      return timeLeft;
    }

    @Override
    public void interrupt() {
      List.copyOf(running).forEach(Action.Run::interrupt);
      running.clear();
    }
  }
}
