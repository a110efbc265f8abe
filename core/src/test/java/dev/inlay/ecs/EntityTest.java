package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.event.Emitter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntityTest {
  record Health(int points) implements Component {}

  record Regeneration() implements Component {
    @Override
    public List<Component> dependencies() {
      return List.of(new Health(10));
    }
  }

  static class Weapon implements Component {}

  static final class Sword extends Weapon {}

  private final World world = new World();
  private final List<String> log = new ArrayList<>();

  final class Logged extends Entity {
    Logged(String name) {
      setName(name);
    }

    @Override
    protected void onInitialize() {
      log.add(name() + " init");
    }

    @Override
    protected void onAdd() {
      log.add(name() + " add");
    }

    @Override
    protected void onPreUpdate(double dt) {
      log.add(name() + " pre");
    }

    @Override
    protected void onPostUpdate(double dt) {
      log.add(name() + " post");
    }

    @Override
    protected void onRemove() {
      log.add(name() + " remove");
    }
  }

  @Test
  void eventsPrecedeUpdateHooksAndFollowTheOthers() {
    Entity entity = world.add(new Logged("a"));
    entity.on(Object.class, event -> log.add(event.getClass().getSimpleName()));
    world.addSystem(dt -> entity.kill());

    world.update(1);

    assertThat(log)
        .containsExactly(
            "a init",
            "Initialized",
            "a add",
            "Added",
            "PreUpdate",
            "a pre",
            "PostUpdate",
            "a post",
            "a remove",
            "Removed");
  }

  @Test
  void anEntityAddedDuringThePassIsUpdatedInIt() {
    world.add(new Entity()).once(Entity.PreUpdate.class, e -> world.add(new Logged("late")));

    world.update(1);

    assertThat(log).containsExactly("late init", "late add", "late pre", "late post");
  }

  @Test
  void anEntityKilledInMidPassIsSkippedAndLeavesAfterTheSystems() {
    Entity killer = new Entity();
    killer.on(Entity.PreUpdate.class, e -> world.findAll("victim").forEach(Entity::kill));
    world.add(killer);
    world.add(new Logged("victim"));
    world.addSystem(dt -> log.add("system sees " + world.size()));

    world.update(1);

    assertThat(log).containsExactly("victim init", "victim add", "system sees 2", "victim remove");
    assertThat(world.entities()).containsExactly(killer);
  }

  @Test
  void addingAKilledEntityBackCancelsItsRemoval() {
    Entity entity = world.add(new Logged("a"));
    entity.kill();
    assertThat(entity.isAlive()).isFalse();

    world.add(entity);
    world.settle();

    assertThat(entity.isAlive()).isTrue();
    assertThat(log).doesNotContain("a remove");
  }

  @Test
  void movingToAnotherWorldIsImmediateAndDoesNotInitializeAgain() {
    Entity entity = world.add(new Logged("a"));
    world.settle();
    World other = new World();

    other.add(entity);
    assertThat(world.size()).isZero();
    other.settle();

    assertThat(log).containsExactly("a init", "a add", "a remove", "a add");
  }

  @Test
  void childrenJoinUpdateOnceAndLeaveWithTheirParent() {
    Entity parent = new Entity();
    Entity child = parent.addChild(new Logged("child"));
    world.add(parent);
    world.update(1);

    parent.kill();
    assertThat(child.isAlive()).isFalse();
    world.update(1);

    assertThat(log)
        .containsExactly("child init", "child add", "child pre", "child post", "child remove");
    assertThat(parent.children()).containsExactly(child);
    assertThat(world.size()).isZero();
  }

  @Test
  void aKilledOrDetachedChildLeavesItsParent() {
    Entity parent = world.add(new Entity());
    Entity killed = parent.addChild(new Entity());
    Entity detached = parent.addChild(new Entity());

    killed.kill();
    parent.removeChild(detached);
    assertThat(detached.world()).isEmpty();
    world.settle();

    assertThat(parent.children()).isEmpty();
    assertThat(killed.parent()).isEmpty();
    assertThat(world.entities()).containsExactly(parent);
  }

  @Test
  void aCycleOrASecondParentIsRefused() {
    Entity top = new Logged("top");
    Entity bottom = top.addChild(new Entity()).addChild(new Logged("bottom"));

    assertThatThrownBy(() -> bottom.addChild(top)).hasMessageContaining("own descendant");
    assertThatThrownBy(() -> top.addChild(bottom)).hasMessageContaining("already a child");
    assertThatThrownBy(() -> world.add(bottom)).hasMessageContaining("\"bottom\" is a child");
  }

  @Test
  void aSecondComponentOfATypeIsIgnoredUnlessItReplaces() {
    Entity entity = new Entity();
    Sword sword = new Sword();
    entity.addComponent(sword);

    assertThat(entity.addComponent(new Weapon())).isFalse();
    assertThat(entity.component(Weapon.class)).isSameAs(sword);
    entity.replaceComponent(new Weapon());
    assertThat(entity.hasComponent(Sword.class)).isFalse();
    assertThatThrownBy(() -> entity.component(Health.class))
        .hasMessage("No component \"Health\" in Entity. Available: Weapon.");
  }

  @Test
  void dependenciesAreAddedUnlessPresent() {
    Entity bare = new Entity();
    Entity hardy = new Entity();
    hardy.addComponent(new Health(99));

    bare.addComponent(new Regeneration());
    hardy.addComponent(new Regeneration());

    assertThat(bare.component(Health.class).points()).isEqualTo(10);
    assertThat(hardy.component(Health.class).points()).isEqualTo(99);
  }

  @Test
  void removingAComponentWaitsForTheEndOfTheUpdateUnlessForced() {
    Entity entity = world.add(new Entity());
    entity.addComponent(new Health(1));
    entity.addComponent(new Sword());

    entity.removeComponent(Health.class);
    entity.removeComponentNow(Sword.class);
    assertThat(entity.components()).containsExactly(new Health(1));
    world.update(1);

    assertThat(entity.components()).isEmpty();
  }

  @Test
  void aComponentAddedAfterARemovalSurvivesIt() {
    Entity entity = world.add(new Entity());
    entity.addComponent(new Health(1));

    entity.removeComponent(Health.class);
    entity.addComponent(new Health(1));
    world.update(1);

    assertThat(entity.components()).containsExactly(new Health(1));
  }

  @Test
  void livingEntitiesAreFoundByIdAndCurrentName() {
    Entity first = world.add(new Logged("bat"));
    Entity second = world.add(new Logged("rat"));
    second.setName("bat");

    assertThat(world.find(second.id())).contains(second);
    assertThat(world.findAll("bat")).containsExactly(first, second);
    assertThat(world.findAll("rat")).isEmpty();
    first.kill();
    assertThat(world.find(first.id())).isEmpty();
  }

  @Test
  void whatAnEntityListenedToEndsWithIt() {
    Emitter bus = new Emitter();
    Entity entity = world.add(new Entity());
    entity.listen(bus, String.class, log::add);

    bus.emit("alive");
    entity.kill();
    world.settle();
    bus.emit("gone");

    assertThat(log).containsExactly("alive");
    assertThat(bus.hasHandlers(String.class)).isFalse();
  }

  @Test
  void aTemplateGivesEachEntityItsOwnPartsAndYieldsToExistingOnes() {
    Template knight =
        Template.EMPTY
            .withComponent(() -> new Health(5))
            .withComponent(Sword::new)
            .withTag("knight")
            .withChild(Template.EMPTY.withTag("horse")::create);
    Entity veteran = new Entity();
    veteran.addComponent(new Health(50));

    Entity fresh = knight.create();
    knight.applyTo(veteran);

    assertThat(fresh.component(Sword.class)).isNotSameAs(veteran.component(Sword.class));
    assertThat(fresh.tags()).containsExactly("knight");
    assertThat(fresh.children().get(0).hasTag("horse")).isTrue();
    assertThat(veteran.component(Health.class).points()).isEqualTo(50);
    assertThat(knight.overwrite(veteran).component(Health.class).points()).isEqualTo(5);
  }

  @Test
  void aPauseSparesUnpausableEntitiesAndTheirChildren() {
    Entity menu = world.add(new Entity());
    Entity button = menu.addChild(new Entity());
    Entity enemy = world.add(new Entity());
    menu.setPausable(false);

    world.setPaused(true);

    assertThat(List.of(menu.isPaused(), button.isPaused(), enemy.isPaused()))
        .containsExactly(false, false, true);
  }
}
