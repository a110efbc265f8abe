package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What hooks and handlers may do while entities come and go. */
class LeavingTest {
  private final World world = new World();
  private final List<Object> log = new ArrayList<>();

  @Test
  void anEntityThatIsAddedAsItLeavesComesBackWithItsChildren() {
    Entity player = world.add(new Entity());
    Entity sword = player.addChild(new Entity());
    player.once(Entity.Removed.class, removed -> world.add(player));
    world.settle();
    player.on(Entity.Added.class, log::add);
    player.kill();
    world.settle();
    assertThat(world.entities()).containsExactly(player, sword);
    assertThat(log).hasSize(1);
  }

  @Test
  void aChildStillHasItsPlaceInTheWorldAsItLeaves() {
    Entity ship = world.add(new Entity());
    ship.transform().setPosition(100, 50);
    for (int i = 1; i <= 3; i++) {
      Entity turret = ship.addChild(new Entity());
      turret.transform().setPosition(i, 0);
      turret.on(Entity.Removed.class, removed -> log.add(turret.transform().worldPosition()));
    }
    world.settle();
    ship.removeChild(ship.children().get(0));
    ship.children().forEach(Entity::kill);
    world.settle();
    assertThat(log).containsExactly(Vec.of(101, 50), Vec.of(102, 50), Vec.of(103, 50));
    assertThat(ship.children()).isEmpty();
  }

  @Test
  void anEntityThatChangesItsParentInItsUpdateIsNotUpdatedAgain() {
    Entity ball = world.add(new Entity()).addChild(new Entity());
    ball.on(
        Entity.PreUpdate.class,
        step -> {
          log.add(step);
          if (log.size() < 9) {
            ball.parent().orElseThrow().removeChild(ball);
            world.add(new Entity()).addChild(ball);
          }
        });
    world.update(1);
    world.update(1);
    assertThat(log).hasSize(2);
  }

  @Test
  void whatOneSystemAddsHasInitializedBeforeTheNextRuns() {
    world.addSystem(
        dt -> world.add(new Entity()).on(Entity.Initialized.class, e -> log.add("initialized")));
    world.addSystem(dt -> log.add("next"));
    world.update(1);
    assertThat(log).containsExactly("initialized", "next");
  }

  @Test
  void twoWorldsStayConsistentWhateverHandlersDoToTheFamily() {
    List<World> worlds = List.of(world, new World());
    List<Entity> cast = new ArrayList<>();
    Random dice = new Random(7);
    int[] budget = {0};
    int[] stays = new int[12];
    Runnable meddle =
        () -> {
          if (budget[0]-- > 0) {
            meddle(dice, worlds, cast);
          }
        };
    for (int i = 0; i < stays.length; i++) {
      int index = i;
      Entity entity = new Entity();
      entity.addTag("cast");
      entity.on(Entity.Added.class, added -> stays[index]++);
      entity.on(Entity.Removed.class, removed -> stays[index]--);
      entity.on(Object.class, event -> meddle.run());
      cast.add(entity);
    }
    for (int round = 0; round < 1500; round++) {
      budget[0] = 12;
      meddle.run();
      worlds.forEach(each -> each.update(1));
      budget[0] = 0;
      worlds.forEach(World::settle);
      for (World each : worlds) {
        List<Entity> expected = cast.stream().filter(e -> e.world().orElse(null) == each).toList();
        assertThat(each.entities()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(each.query(Filter.ofTags("cast"))).containsExactlyInAnyOrderElementsOf(expected);
      }
      for (int i = 0; i < stays.length; i++) {
        Entity entity = cast.get(i);
        assertThat(stays[i]).isEqualTo(entity.isAlive() ? 1 : 0);
        for (Entity child : entity.children()) {
          assertThat(child.parent()).contains(entity);
          assertThat(child.world()).isEqualTo(entity.world());
        }
      }
    }
  }

  private static void meddle(Random dice, List<World> worlds, List<Entity> cast) {
    // A parent comes earlier in the cast than its child, so that there is no cycle.
    int index = 1 + dice.nextInt(cast.size() - 1);
    Entity entity = cast.get(index);
    int choice = dice.nextInt(5);
    if (choice == 0) {
      entity.kill();
      return;
    }
    entity.parent().ifPresent(parent -> parent.removeChild(entity));
    if (entity.parent().isPresent() || choice == 1) {
      return;
    }
    if (choice == 2) {
      worlds.get(dice.nextInt(2)).add(entity);
    } else {
      cast.get(dice.nextInt(index)).addChild(entity);
    }
  }
}
