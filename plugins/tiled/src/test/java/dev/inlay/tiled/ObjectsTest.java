package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Capsule;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Flip;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.LevelText;
import dev.inlay.level.PlacedTile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectsTest {
  private static final String ISOMETRIC = "orientation='isometric' tilewidth='32' height='3'";

  private final Folder folder = Folder.specimen();

  private LevelObject only(String mapAttributes, String tileset, String object) {
    return folder
        .readMap(mapAttributes, tileset + "<objectgroup>" + object + "</objectgroup>")
        .objects()
        .get(0);
  }

  @Test
  void everyShapeIsMeasuredFromItsObjectsPosition() {
    assertThat(folder.read("map.tmx").objects())
        .extracting(LevelObject::shape)
        .containsExactly(
            new Rect(0, 0, 10, 6),
            new Rect(0, -32, 32, 32),
            new Ellipse(new Rect(0, 0, 8, 4)),
            new Capsule(new Rect(0, 0, 8, 4)),
            new Point(Vec.ZERO),
            Polygon.of(Vec.ZERO, Vec.of(8, 0), Vec.of(4, -6.5)),
            Polyline.of(Vec.ZERO, Vec.of(8, 3)),
            new Rect(0, 0, 40, 20),
            new Rect(-12, -6, 24, 12));
  }

  @Test
  void anObjectTurnsAboutItsPosition() {
    assertThat(folder.read("map.tmx").object("Chest").center().distanceTo(Vec.of(1, 10)))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void aTextKeepsItsFontAndAlignment() {
    assertThat(folder.read("map.tmx").findObject(8).flatMap(LevelObject::text))
        .contains(
            LevelText.builder("Hi & bye")
                .font("Serif", 9)
                .color(Color.GREEN)
                .align(LevelText.Horizontal.JUSTIFY, LevelText.Vertical.BOTTOM)
                .style(LevelText.Style.WRAP, true)
                .style(LevelText.Style.BOLD, true)
                .style(LevelText.Style.KERNING, false)
                .build());
  }

  @ParameterizedTest
  @CsvSource({
    "unspecified,0,-4",
    "topleft,0,0",
    "top,-4,0",
    "topright,-8,0",
    "left,0,-2",
    "center,-4,-2",
    "right,-8,-2",
    "bottomleft,0,-4",
    "bottom,-4,-4",
    "bottomright,-8,-4"
  })
  void aTileObjectIsAnchoredAsItsTilesetSays(String alignment, double left, double top) {
    String tileset = TILESET.replace("name=", "objectalignment='" + alignment + "' name=");
    assertThat(only("", tileset, "<object gid='1' width='8' height='4'/>").shape())
        .isEqualTo(new Rect(left, top, 8, 4));
  }

  @Test
  void onAnIsometricMapShapesAreProjectedButTilesOnlyAnchored() {
    LevelObject box = only(ISOMETRIC, "", "<object x='16' y='0' width='16' height='16'/>");
    assertThat(box.position()).isEqualTo(Vec.of(64, 8));
    assertThat(box.shape())
        .isEqualTo(Polygon.of(Vec.ZERO, Vec.of(16, 8), Vec.of(0, 16), Vec.of(-16, 8)));
    assertThat(only(ISOMETRIC, TILESET, "<object gid='1' x='16' y='16'/>").bounds())
        .isEqualTo(new Rect(40, 0, 16, 16));
    // A circle of radius 8 becomes an ellipse that is 16 times the root of 2 wide.
    assertThat(only(ISOMETRIC, "", "<object width='16' height='16'><ellipse/></object>").size().x())
        .isCloseTo(22.6, within(0.15));
  }

  @Test
  void onAnObliqueMapObjectsAreSkewed() {
    LevelObject line =
        only(
            "orientation='oblique' skewx='8' skewy='4'",
            "",
            "<object x='16' y='32'><polyline points='0,0 16,0'/></object>");
    assertThat(line.position()).isEqualTo(Vec.of(32, 36));
    assertThat(line.shape()).isEqualTo(Polyline.of(Vec.ZERO, Vec.of(16, 4)));
  }

  @Test
  void anInstanceTakesFromItsTemplateWhatItDoesNotState() {
    LevelObject crate =
        only("", "", "<object id='4' template='crate.tx' name='' width='5' x='1' y='2'/>");
    assertThat(crate).hasToString("object 4 \"crate\"");
    assertThat(crate.size()).isEqualTo(Vec.of(32, 32));
    assertThat(crate.rotation()).isEqualTo(Math.PI);
    assertThat(crate.className()).isEqualTo("Crate");
    assertThat(crate.tile().orElseThrow().tile()).hasToString("tile 2 of tileset \"ground\"");
    assertThat(crate.properties()).hasToString("{burns=true, weight=2, wood=\"Pine\"}");
  }

  @Test
  void anInstanceOverridesItsTemplateAndItsGidCountsInTheMap() {
    Level level =
        folder.readMap(
            "",
            TILESET
                + "<objectgroup><object template='crate.tj' name='big' type='Box' gid='1073741826' width='5' height='6' rotation='0' visible='0'>"
                + "<properties><property name='weight' value='tons'/></properties></object></objectgroup>");
    LevelObject box = level.object("big");
    assertThat(box.tile()).contains(new PlacedTile(level.tileset("t").tile(1), Flip.VERTICAL));
    assertThat(box.bounds()).isEqualTo(new Rect(0, -6, 5, 6));
    assertThat(box.className() + box.properties() + box.isVisible())
        .isEqualTo("Box{weight=\"tons\"}false");
  }

  @Test
  void anObjectOfAnotherClassGetsItsTilesPropertiesButNotTheDefaultsOfTheTilesClass() {
    assertThat(only("", "", "<object template='crate.tx' class='Monster'/>").properties().asMap())
        .containsOnlyKeys("weight", "wood", "mood", "moves", "stats");
  }
}
