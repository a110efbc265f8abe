package dev.inlay.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.level.Level;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CustomPropertiesTest {
  private final Folder folder = Folder.specimen();

  private PropertyValue value(String attributes, String body) {
    return folder
        .readMap(
            "",
            "<properties><property name='p' "
                + attributes
                + ">"
                + body
                + "</property></properties>")
        .properties()
        .get("p");
  }

  @Test
  void everyTypeIsRead() {
    assertThat(folder.read("map.tmx").properties())
        .isEqualTo(
            Properties.of(
                Map.of(
                    "sign",
                    "Grüße, Zoë",
                    "story",
                    "One\nTwo",
                    "gravity",
                    9.5,
                    "dark",
                    true,
                    "music",
                    new PropertyValue.FileRef("theme.ogg"),
                    "fog",
                    new Color(255, 0, 0, 0x40),
                    "waves",
                    List.of(
                        3,
                        new PropertyValue.Struct(
                            "Stats", Properties.of(Map.of("hp", 10, "speed", 2.0)))))));
  }

  @Test
  void aReferenceMayPointForwardAndNoneIsUnset() {
    Level level = folder.read("map.tmx");
    assertThat(level.findObject(level.object("Chest").properties().getInt("key")))
        .contains(level.object("crate"));
    assertThat(value("type='object' value='0'", "")).isEqualTo(PropertyValue.UNSET);
    assertThat(value("type='color' value=''", "")).isEqualTo(PropertyValue.UNSET);
  }

  @Test
  void theIndentationInsideAnEmptyPropertyIsNotItsValue() {
    assertThat(value("value=''", "\n  ")).isEqualTo(new PropertyValue.Text(""));
  }

  @Test
  void aFileIsRelativeToTheFileThatNamesIt() {
    folder.with(
        "sets/a.tsx",
        "<tileset name='a'><properties><property name='f' type='file' value='..\\sfx\\step.ogg'/></properties></tileset>");
    assertThat(
            folder
                .readMap("", "<tileset firstgid='1' source='sets/a.tsx'/>")
                .tileset("a")
                .properties()
                .getString("f"))
        .isEqualTo("sfx/step.ogg");
  }

  @Test
  void enumsHaveBothNamesAndNumberHoweverTheyAreStored() {
    assertThat(value("propertytype='Mood' value='angry'", ""))
        .isEqualTo(new PropertyValue.Choice("Mood", List.of("angry"), 1, false));
    assertThat(value("propertytype='Mood' type='int' value='1'", ""))
        .isEqualTo(new PropertyValue.Choice("Mood", List.of("angry"), 1, false));
    assertThat(value("propertytype='Moves' type='int' value='5'", ""))
        .isEqualTo(new PropertyValue.Choice("Moves", List.of("walk", "fly"), 5, true));
    assertThat(value("propertytype='Moves' value='swim,fly'", ""))
        .isEqualTo(new PropertyValue.Choice("Moves", List.of("swim", "fly"), 6, true));
    assertThat(value("propertytype='Unknown' value='x'", ""))
        .isEqualTo(new PropertyValue.Text("x"));
  }

  @Test
  void aClassValueTakesWhatItLacksFromTheEnclosingMemberAndThenFromItsClass() {
    assertThat(
            value(
                "type='class' propertytype='Monster'",
                "<properties><property name='stats' type='class' propertytype='Stats'><properties><property name='speed' type='float' value='4'/></properties></property></properties>"))
        .hasToString("Monster{mood=calm, moves=walk, stats=Stats{hp=25, speed=4.0}}");
  }

  @Test
  void aClassAppliesOnlyWhereTheProjectLetsIt() {
    assertThat(
            folder.readMap("", "<group name='g' class='Room'/>").layer("g").properties().isEmpty())
        .isTrue();
  }

  @Test
  void theNearestProjectAboveTheMapIsUsedUnlessAnOptionSaysOtherwise() {
    folder.with("a/b/m.tmx", Folder.map("class='Room'", ""));
    folder.with(
        "other/p.tiled-project", folder.text("game.tiled-project").replace("dark", "bright"));
    assertThat(folder.read("a/b/m.tmx").properties()).hasToString("{dark=true}");
    assertThat(
            folder
                .read(
                    Tiled.map(
                        "a/b/m.tmx", TiledOptions.DEFAULT.withProject("/other/p.tiled-project")))
                .properties())
        .hasToString("{bright=true}");
    assertThat(
            folder
                .read(Tiled.map("a/b/m.tmx", TiledOptions.DEFAULT.withoutProject()))
                .properties()
                .isEmpty())
        .isTrue();
  }

  @Test
  void anOlderProjectKeepsItsDefaultsInAnObjectTypesFile() {
    folder.with(
        "types.xml",
        "<objecttypes><objecttype name='Bat'><property name='hp' type='int' default='3'/></objecttype></objecttypes>");
    folder.with(
        "types.json",
        "[{\"name\":\"Bat\",\"properties\":[{\"name\":\"hp\",\"type\":\"int\",\"value\":3}]}]");
    for (String types : List.of("types.xml", "types.json")) {
      folder.with("game.tiled-project", "{\"objectTypesFile\":\"" + types + "\"}");
      assertThat(
              folder
                  .readMap("", "<objectgroup><object type='Bat'/></objectgroup>")
                  .objects()
                  .get(0)
                  .properties())
          .hasToString("{hp=3}");
    }
  }
}
