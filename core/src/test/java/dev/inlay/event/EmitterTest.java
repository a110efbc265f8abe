package dev.inlay.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmitterTest {
  interface Loot {}

  record Coin(int value) implements Loot {}

  record Hurt() {}

  private final Emitter bus = new Emitter();
  private final List<String> heard = new ArrayList<>();

  @Test
  void handlersHearTheirClassAndItsSubtypesInOrder() {
    bus.on(Loot.class, loot -> heard.add("loot"));
    bus.on(Hurt.class, hurt -> heard.add("hurt"));
    bus.on(Coin.class, coin -> heard.add("coin " + coin.value()));

    bus.emit(new Coin(5));

    assertThat(heard).containsExactly("loot", "coin 5");
  }

  @Test
  void aOnceHandlerRunsOnceEvenIfItEmitsAgain() {
    bus.once(
        Coin.class,
        coin -> {
          heard.add("once");
          bus.emit(coin);
        });

    bus.emit(new Coin(1));

    assertThat(heard).containsExactly("once");
    assertThat(bus.hasHandlers(Coin.class)).isFalse();
  }

  @Test
  void aHandlerCancelledDuringAnEventMissesItAndOneAddedWaitsForTheNext() {
    List<Subscription> later = new ArrayList<>();
    bus.once(
        Hurt.class,
        hurt -> {
          later.get(0).cancel();
          bus.on(Hurt.class, again -> heard.add("added"));
        });
    later.add(bus.on(Hurt.class, hurt -> heard.add("cancelled")));

    bus.emit(new Hurt());
    assertThat(heard).isEmpty();
    bus.emit(new Hurt());
    assertThat(heard).containsExactly("added");
  }

  @Test
  void aHandlersExceptionReachesTheEmitter() {
    bus.on(
        Hurt.class,
        hurt -> {
          throw new IllegalStateException("ouch");
        });

    assertThatThrownBy(() -> bus.emit(new Hurt())).hasMessage("ouch");
  }
}
