package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QueryTest {
  record Wings() implements Component {}

  record Fins() implements Component {}

  record Legs() implements Component {}

  private final World world = new World();
  private final List<String> log = new ArrayList<>();

  @Test
  void aQueryAlwaysAgreesWithAFreshScan() {
    Query query =
        world.query(
            Filter.of(Legs.class)
                .withAny(Wings.class, Fins.class)
                .withAnyTag("red", "blue")
                .withoutTags("tame"));
    List<Component> parts = List.of(new Wings(), new Fins(), new Legs());
    List<String> tags = List.of("red", "blue", "tame");
    Random random = new Random(1);
    int most = 0;

    for (int i = 0; i < 5000; i++) {
      List<Entity> all = world.entities();
      Entity entity = all.size() < 20 ? world.add(new Entity()) : all.get(random.nextInt(20));
      switch (random.nextInt(12)) {
        case 0 -> entity.kill();
        case 1 -> entity.removeComponent(parts.get(random.nextInt(3)).getClass());
        case 2, 3 -> entity.removeTag(tags.get(random.nextInt(3)));
        case 4, 5, 6 -> entity.addTag(tags.get(random.nextInt(3)));
        default -> entity.addComponent(parts.get(random.nextInt(3)));
      }
      world.update(1);

      List<Entity> expected =
          world.entities().stream()
              .filter(e -> e.hasComponent(Legs.class) && !e.hasTag("tame"))
              .filter(e -> e.hasComponent(Wings.class) || e.hasComponent(Fins.class))
              .filter(e -> e.hasTag("red") || e.hasTag("blue"))
              .toList();
      assertThat(query).containsExactlyInAnyOrderElementsOf(expected);
      most = Math.max(most, query.size());
    }
    assertThat(most).isGreaterThan(3);
  }

  @Test
  void handlersHearOfPresentAndLaterMembersAndOfExits() {
    Entity early = world.add(new Entity());
    early.addTag("bird");
    Query flightless = world.query(Filter.ofTags("bird").without(Wings.class));
    flightless.onEnter(e -> log.add("enter " + e.id()));
    flightless.onExit(e -> log.add("exit " + e.id()));

    Entity late = world.add(new Entity());
    late.addTag("bird");
    early.addComponent(new Wings());
    late.kill();
    world.settle();

    assertThat(log).containsExactly("enter 1", "enter 2", "exit 1", "exit 2");
  }

  @Test
  void membersMayLeaveWhileTheQueryIsWalked() {
    for (int i = 0; i < 4; i++) {
      world.add(new Entity()).addTag("x");
    }
    Query query = world.query(Filter.ofTags("x"));

    for (Entity entity : query) {
      log.add("" + entity.id());
      entity.removeTag("x");
      world.find(3).orElseThrow().removeTag("x");
    }

    assertThat(log).containsExactly("1", "2", "4");
    assertThat(world.query(Filter.ofTags("x"))).isSameAs(query).isEmpty();
  }

  @Test
  void systemsRunByPriorityThenAgeWithAllPreStepsFirst() {
    record Logging(String name, int priority, List<String> log) implements EntitySystem {
      @Override
      public void preUpdate(double dt) {
        log.add("<" + name);
      }

      @Override
      public void update(double dt) {
        log.add(name);
      }

      @Override
      public void postUpdate(double dt) {
        log.add(name + ">");
      }
    }
    world.addSystem(new Logging("b", 0, log));
    world.addSystem(new Logging("c", 0, log));
    world.addSystem(new Logging("a", -1, log));

    world.update(1);

    assertThat(String.join(" ", log)).isEqualTo("<a <b <c a b c a> b> c>");
  }

  @Test
  void aWalkMeetsEachEntityOnceThoughItsComponentIsReplaced() {
    for (int i = 0; i < 3; i++) {
      world.add(new Entity()).addComponent(new Legs());
    }
    Query walkers = world.query(Filter.of(Legs.class));
    walkers.forEach(
        entity -> {
          log.add("" + entity.id());
          if (log.size() < 9) {
            entity.replaceComponent(new Legs());
          }
        });
    assertThat(log).containsExactly("1", "2", "3");
    assertThat(walkers.size()).isEqualTo(3);
  }

  @Test
  void aPlaceIsKeptOnlyForItsOwnEntityAndOnlyWithinTheUpdate() {
    Query query = world.query(Filter.ofTags("x"));
    Entity parent = world.add(new Entity());
    List<Entity> three =
        List.of(parent.addChild(new Entity()), world.add(new Entity()), world.add(new Entity()));
    three.forEach(entity -> entity.addTag("x"));
    three.get(0).removeTag("x");
    three.get(1).removeTag("x");
    parent.removeChild(three.get(0));
    Entity heir = world.add(new Entity());
    heir.addTag("x");
    world.update(1);
    three.get(1).addTag("x");
    assertThat(query).containsExactly(three.get(2), heir, three.get(1));
  }
}
