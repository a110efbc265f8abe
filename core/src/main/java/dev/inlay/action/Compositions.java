package dev.inlay.action;

import dev.inlay.ecs.Entity;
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
    return entity -> new Race(branches.stream().map(branch -> branch.start(entity)).toList());
  }

  private static final class Repetition implements Action.Run {
    private final Entity entity;
    private final List<Action> steps;
    private long passesLeft;
    private int index;
    private Action.@Nullable Run current;

    Repetition(Entity entity, List<Action> steps, long times) {
      this.entity = entity;
      this.steps = steps;
      passesLeft = steps.isEmpty() ? 0 : times;
    }

    @Override
    public boolean advance(double dt) {
      if (passesLeft == 0) {
        return true;
      }
      if (current == null) {
        current = steps.get(index).start(entity);
      }
      if (current.advance(dt)) {
        current = null;
        index = (index + 1) % steps.size();
        passesLeft -= index == 0 ? 1 : 0;
      }
      return passesLeft == 0;
    }

    @Override
    public void interrupt() {
      if (current != null) {
        current.interrupt();
      }
    }
  }

  private static final class Race implements Action.Run {
    private final List<Action.Run> running;

    Race(List<Action.Run> runs) {
      running = new ArrayList<>(runs);
    }

    @Override
    public boolean advance(double dt) {
      int i = 0;
      while (i < running.size()) {
        // A branch may clear the queue, which empties this list.
        if (running.get(i).advance(dt) && !running.isEmpty()) {
          running.remove(i);
        } else {
          i++;
        }
      }
      return running.isEmpty();
    }

    @Override
    public void interrupt() {
      List.copyOf(running).forEach(Action.Run::interrupt);
      running.clear();
    }
  }
}
