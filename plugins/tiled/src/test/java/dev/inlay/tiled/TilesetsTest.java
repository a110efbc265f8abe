package dev.inlay.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Tile;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.Tileset;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class TilesetsTest {
  private static final String IMAGE = "<image source='sheet.png'/>";

  private final Folder folder = Folder.specimen();

  private Tileset read(String attributes, String body) {
    return folder
        .with(
            "a.tsx",
            "<tileset name='a' tilewidth='16' tileheight='12' "
                + attributes
                + ">"
                + body
                + "</tileset>")
        .read(Tiled.tileset("a.tsx"));
  }

  @Test
  void aSheetIsCutFromTheRealImageWhateverTheFileSays() {
    Tileset ground = folder.read(Tiled.tileset("sets/ground.tsx"));
    assertThat(ground.tileCount()).isEqualTo(8);
    assertThat(ground.tile(5).region()).isEqualTo(new Rect(16, 16, 16, 16));
    assertThat(ground.offset()).isEqualTo(Vec.of(2, -3));
    assertThat(ground.className()).isEqualTo("Terrain");
    assertThat(read("margin='3' spacing='2'", IMAGE).tile(4).region())
        .isEqualTo(new Rect(21, 17, 16, 12));
  }

  @Test
  void aTileHasItsClassAnimationAndColliders() {
    Tileset ground = folder.read(Tiled.tileset("sets/ground.tsj"));
    assertThat(ground.tile(0).animation())
        .contains(
            TileAnimation.of(
                    List.of(
                        new TileAnimation.Frame(5, Duration.ofMillis(100)),
                        new TileAnimation.Frame(2, Duration.ofMillis(400))))
                .withStrategy(TileAnimation.Strategy.PING_PONG));
    assertThat(ground.tile(2).properties().asMap()).containsOnlyKeys("weight", "wood", "burns");
    assertThat(ground.tile(2).colliders())
        .extracting(LevelObject::bounds)
        .containsExactly(new Rect(0, 8, 16, 8));
  }

  @Test
  void aCollectionHasGapsAndPartsOfImages() {
    Tileset props = folder.read("map.tmx").tileset("props");
    assertThat(props.describedTiles())
        .extracting(Tile::region)
        .containsExactly(new Rect(8, 4, 24, 12));
    assertThat(props.hasTile(3)).isFalse();
    assertThat(props.isFittedToGrid()).isTrue();
    assertThat(props.isAspectKept()).isTrue();
  }

  @Test
  void theTransparentColourAppliesToASheetButNotToACollection() {
    String keyed = "<image source='sheet.png' trans='#FF00FF'/>";
    assertThat(read("", keyed).tile(0).image().argb(0, 0)).isZero();
    assertThat(read("", "<tile id='0'>" + keyed + "</tile>").tile(0).image().argb(0, 0))
        .isEqualTo(0xffff00ff);
  }

  @Test
  void anImageMayBeEmbeddedAndAnEmptyOneIsNone() {
    String png = Base64.getMimeEncoder().encodeToString(Folder.PNG);
    Tileset tileset =
        read(
            "",
            "<tile id='0'><image format='png'><data encoding='base64'>"
                + png
                + "</data></image></tile>"
                + "<tile id='1'><image format='png'><data encoding='base64'></data></image></tile>");
    assertThat(tileset.describedTiles()).extracting(Tile::image).containsExactly(Folder.SHEET);
  }

  @Test
  void collidersOnAnIsometricGridLieOnACellAtTheImagesBottom() {
    LevelObject collider =
        read(
                "",
                IMAGE
                    + "<grid orientation='isometric' width='16' height='8'/>"
                    + "<tile id='0'><objectgroup><object x='0' y='0' width='8' height='8'/></objectgroup></tile>")
            .tile(0)
            .colliders()
            .get(0);
    assertThat(collider.shape().translated(collider.position()))
        .isEqualTo(Polygon.of(Vec.of(8, 4), Vec.of(16, 8), Vec.of(8, 12), Vec.of(0, 8)));
  }

  @Test
  void propertiesAnimateATileFromBeforeTiledHadAnimations() {
    Tileset tileset =
        read(
            "",
            IMAGE
                + "<tile id='1'><properties><property name='animation-frame0' value='3'/><property name='animation-delay0' value='25'/></properties></tile>");
    assertThat(tileset.tile(1).animation()).contains(TileAnimation.of(Duration.ofMillis(250), 3));
  }

  @Test
  void whatASmallerSheetNoLongerHasIsDropped() {
    Tileset tileset =
        read(
            "",
            IMAGE
                + "<tile id='50' type='Gone'/><tile id='1'><animation><frame tileid='50' duration='9'/><frame tileid='2' duration='9'/></animation></tile>");
    assertThat(tileset.hasTile(50)).isFalse();
    assertThat(tileset.tile(1).animation()).contains(TileAnimation.of(Duration.ofMillis(9), 2));
    assertThat(folder.warnings).singleElement().asString().contains("the animation of tile 1");
  }

  @Test
  void jsonFromBeforeVersionOnePointTwoKeysItsTilesById() {
    Tileset tileset =
        folder
            .with(
                "old.json",
                """
        {"name": "old", "tilewidth": 16, "tileheight": 16, "image": "sheet.png", "properties": {"a": 1.5},
         "tiles": {"3": {"type": "Lava"}}, "tileproperties": {"3": {"heat": "7"}, "4": {"wet": true}}, "tilepropertytypes": {"3": {"heat": "int"}}}
        """)
            .read(Tiled.tileset("old.json"));
    assertThat(tileset.properties()).hasToString("{a=1.5}");
    assertThat(tileset.describedTiles())
        .extracting(tile -> tile.className() + tile.properties())
        .containsExactly("Lava{heat=7}", "{wet=true}");
  }
}
