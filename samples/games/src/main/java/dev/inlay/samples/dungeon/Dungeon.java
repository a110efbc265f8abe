package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Scene;
import dev.inlay.camera.CameraStrategy;
import dev.inlay.geom.Vec;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Key;
import dev.inlay.level.Level;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import dev.inlay.resource.Resource;
import dev.inlay.spritefusion.SpriteFusion;
import dev.inlay.spritefusion.SpriteFusionOptions;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import dev.inlay.transition.Transition;
import java.time.Duration;
import java.util.function.Consumer;

/** Find the key beyond the lava, unlock the vault and open the chest. */
public final class Dungeon extends Scene {
  private final Kit kit = new Kit(this);
  private final Resource<Level> level =
      load(
          SpriteFusion.map(
              "dungeon/map.json", SpriteFusionOptions.DEFAULT.withObjectLayer("Spawns")));

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    return Engine.builder()
        .title("Ember Vault")
        .resolution(320, 180)
        .scene("dungeon", Dungeon::new);
  }

  @Override
  protected void onInitialize() {
    bindControls();
    setBackground(Hud.INK);
    setSortedByY(true);
    TileMap map = add(level.get(), spawners());
    MapTileLayer lava = map.tileLayer("Lava");
    lava.setCollisionGroup(Groups.LAVA);

    Player player = map.spawned(Player.class).get(0);
    player.beware(lava);
    camera().addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(150)));
    camera().setBounds(map.bounds());

    Hud hud =
        add(
            new Hud(
                player, map.findObjects(object -> object.className().equals("Gem")).size(), kit));
    hud.say("Arrows to walk, space to strike");
    map.spawned(Door.class)
        .forEach(
            door ->
                door.on(
                    Door.Rattled.class, rattled -> hud.say("Locked. The key is beyond the lava.")));
    player.on(Fighter.Fell.class, fell -> end(hud, "You fell"));
    player.on(Player.FoundTreasure.class, found -> end(hud, "Treasure!"));
  }

  private void bindControls() {
    input().bind("left", Key.LEFT, Key.A, GamepadButton.DPAD_LEFT, GamepadButton.LEFT_STICK_LEFT);
    input()
        .bind("right", Key.RIGHT, Key.D, GamepadButton.DPAD_RIGHT, GamepadButton.LEFT_STICK_RIGHT);
    input().bind("up", Key.UP, Key.W, GamepadButton.DPAD_UP, GamepadButton.LEFT_STICK_UP);
    input().bind("down", Key.DOWN, Key.S, GamepadButton.DPAD_DOWN, GamepadButton.LEFT_STICK_DOWN);
    input().bind("strike", Key.SPACE, GamepadButton.A);
  }

  /** A tile's attribute "entity" chooses the rule, and its other attributes fill the record. */
  private Spawners spawners() {
    return Spawners.create()
        .on("Player", at -> new Player(at.position(), kit))
        .on("Goblin", Goblin.Patrol.class, (at, patrol) -> new Goblin(at.position(), patrol, kit))
        .on("Slime", Slime.Breed.class, (at, breed) -> new Slime(at.position(), breed, kit))
        .on("Door", at -> new Door(at.position(), kit))
        .on("Torch", at -> Lights.torch(at.position(), kit))
        .on("Gem", at -> pickup(at.position(), "gem", Player::takeGem))
        .on("Heart", at -> pickup(at.position(), "heart", Player::heal))
        .on("Key", at -> pickup(at.position(), "key", Player::takeKey))
        .on("Chest", at -> chest(at.position()))
        .forEachAttributedTile(this::decorate);
  }

  private void decorate(MapObject tile) {
    if (tile.properties().has("embers")) {
      add(Lights.embers(tile.position(), tile.properties().getDouble("embers")));
    }
  }

  private Actor pickup(Vec position, String tag, Consumer<Player> effect) {
    Actor pickup = kit.thing(position, tag);
    pickup.setName(tag);
    pickup.body().setCollider(Collider.circle(6));
    pickup.body().setGroup(Groups.LOOT);
    pickup.once(
        CollisionStart.class,
        touch -> {
          effect.accept((Player) touch.other());
          audio().play(kit.chime.get());
          pickup.actions().moveBy(new Vec(0, -12), 90).die();
        });
    return pickup;
  }

  private Actor chest(Vec position) {
    Actor chest = kit.thing(position, "chest");
    chest.setName("chest");
    chest.body().setType(BodyType.FIXED);
    chest.body().setCollider(Collider.box(14, 10));
    chest.body().setGroup(Groups.LOOT);
    chest.once(
        CollisionStart.class,
        touch -> {
          chest.graphics().play("treasure");
          add(Lights.embers(position, 40));
          audio().play(kit.fanfare.get());
          ((Player) touch.other()).triumph();
        });
    return chest;
  }

  private void end(Hud hud, String verdict) {
    hud.conclude(verdict);
    // The wait keeps a last blow from skipping the verdict.
    after(
        Duration.ofSeconds(1),
        () -> {
          hud.say("Space to play again");
          input()
              .onPressed(
                  "strike", () -> restart().in(Transition.fade(Hud.INK, Duration.ofMillis(300))));
        });
  }
}
