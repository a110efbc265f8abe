package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.TileAnimation;
import dev.inlay.plugin.Asset;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final String MARKED =
      Folder.map(
          "",
          """
      <group name='g' offsetx='10'><objectgroup name='things'>
        <properties><property name='Solid' type='bool' value='true'/><property name='zindex' type='int' value='7'/></properties>
        <object name='eye' x='1' y='2'><properties>
          <property name='camera' type='bool' value='true'/><property name='zoom' type='float' value='3'/>
          <property name='zIndex' type='float' value='-1.5'/><property name='collisionType' value='PreventCollision'/>
        </properties></object>
        <object x='99'><properties><property name='camera' type='bool' value='true'/></properties></object>
      </objectgroup></group>""");

  private final Folder folder = Folder.specimen().with("marked.tmx", MARKED);

  private Level read(String name, TiledOptions options) {
    return folder.read(Tiled.map(name, options));
  }

  private static List<String> solid(Level level) {
    return level.allLayers().stream().filter(Layer::isSolid).map(Layer::name).toList();
  }

  @Test
  void theConventionsAreReadInAnyLetterCaseAndValuesKeepTheirs() {
    Level level = folder.read("marked.tmx");
    assertThat(solid(level)).containsExactly("things");
    assertThat(level.layer("things").z()).hasValue(7);
    assertThat(level.object("eye").z()).hasValue(-1.5);
    assertThat(level.object("eye").collision()).contains(LevelObject.Collision.PREVENT);
    assertThat(level.object("eye").properties().getString("collisionType"))
        .isEqualTo("PreventCollision");
    assertThat(level.camera()).contains(new Level.CameraStart(Vec.of(11, 2), 3));
  }

  @Test
  void switchedOffTheyArePlainProperties() {
    TiledOptions off = TiledOptions.DEFAULT.withConventions(false);
    Level level = read("marked.tmx", off);
    assertThat(solid(level)).isEmpty();
    assertThat(level.camera()).isEmpty();
    assertThat(level.object("eye").z()).isEmpty();
    assertThat(level.object("eye").collision()).isEmpty();
    assertThat(level.object("eye").properties().getBoolean("camera")).isTrue();
    assertThat(
            folder
                .read(Tiled.tileset("sets/ground.tsx", off))
                .tile(0)
                .animation()
                .map(TileAnimation::strategy))
        .contains(TileAnimation.Strategy.LOOP);
  }

  @Test
  void aValueThatAConventionCannotUseOnlyWarns() {
    Level level =
        folder
            .with(
                "marked.tmx",
                MARKED
                    .replace("PreventCollision", "bouncy")
                    .replace("type='int' value='7'", "value='top'"))
            .read("marked.tmx");
    assertThat(level.object("eye").collision()).isEmpty();
    assertThat(folder.warnings)
        .containsExactly(
            "marked.tmx:3: the collisiontype \"bouncy\" of object \"eye\" has no effect. Use one of: active, fixed, passive, preventcollision.",
            "marked.tmx:1: a convention has no effect on layer \"things\". Property \"zindex\" is \"top\", which is not a number.");
  }

  @Test
  void aHiddenLayerIsSolidOnlyFromCode() {
    folder.with(
        "map.tmx",
        folder.text("map.tmx").replace("name=\"walls\"", "name=\"walls\" visible=\"0\""));
    assertThat(solid(read("map.tmx", TiledOptions.DEFAULT.withSolidLayer("walls"))))
        .containsExactly("walls");
    assertThat(folder.warnings).isEmpty();
    assertThat(solid(folder.read("map.tmx"))).isEmpty();
    assertThat(folder.warnings).singleElement().asString().contains("is hidden");
  }

  @Test
  void codeOverridesTheMapAndReachesIntoGroups() {
    assertThat(
            solid(
                read(
                    "map.tmx",
                    TiledOptions.DEFAULT.withSolidLayer("walls", false).withSolidLayer("décor"))))
        .containsExactly("packed");
    assertThat(Tiled.map("m.tmx", TiledOptions.DEFAULT.withSolidLayer("a")))
        .isEqualTo(Asset.of(Level.class, "m.tmx").with("solid.a", "true"));
  }

  @Test
  void aMisspeltSolidLayerIsRefused() {
    assertThat(folder.refusal(Tiled.map("map.tmx", TiledOptions.DEFAULT.withSolidLayer("wall"))))
        .isEqualTo(
            "map.tmx: No layer \"wall\" in the map. Available: walls, décor, packed, sky, things. It was named to be made solid.");
  }

  @Test
  void movedFoldersAndFilesAreFollowed() {
    folder
        .with(
            "maps/m.tmx",
            Folder.map("", TILESET.replace("sheet.png", "C:\\Users\\Art\\old\\sheet.png")))
        .with("maps/pics/sheet.png", Folder.PNG);
    TiledOptions none = TiledOptions.DEFAULT;
    for (TiledOptions moved :
        List.of(
            none.withMovedPath("Art/old/", "pics/"),
            none.withMovedPath("old", "nowhere").withMovedPath("sheet.png", "/sheet.png"),
            none.withMovedPaths("\\w+\\.png", "pics/$0"))) {
      assertThat(read("maps/m.tmx", moved).tileset("t").image()).contains(Folder.SHEET);
    }
    assertThat(folder.refusal(Tiled.map("maps/m.tmx", none.withMovedPath("old", "new"))))
        .contains("is mapped to maps/new/sheet.png, which does not exist");
    assertThat(folder.refusal(Tiled.map("maps/m.tmx", none.withMovedPath("ld", "pics"))))
        .contains("outside the asset roots");
  }
}
