package dev.inlay.graphics.text;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Engine;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Pictures;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Font files as a game meets them: loaded by a scene, and shown by a label. */
class FontLoadingTest {
  @TempDir Path folder;

  @Test
  void onADenseDisplayALabelHasTheDisplaysResolution() throws IOException {
    Files.write(folder.resolve("BOXES.OTF"), FontFile.openType().bytes());

    Image picture = show("BOXES.OTF", Color.BLACK, 5);

    // At size 16 the box is 8 by 11.2, which only five real pixels to the game's one make whole.
    assertThat(count(picture, Color.WHITE::equals)).isEqualTo(40 * 56);
    assertThat(count(picture, color -> !color.equals(Color.BLACK))).isEqualTo(40 * 56);
  }

  @Test
  void aBmFontGlyphLiesAtItsOffsetsAndAGreyPageIsItsAlpha() throws IOException {
    Pictures.image(".W.", ".WW").writePng(folder.resolve("page.png"));
    Files.writeString(
        folder.resolve("grey.fnt"),
        """
        common lineHeight=4 base=3
        page id=0 file="page.png"
        char id=65 x=1 y=0 width=2 height=2 xoffset=3 yoffset=1 xadvance=6
        """);

    assertShows(show("grey.fnt", Color.GREEN, 1).crop(0, 0, 6, 3), "GGGGGG", "GGGWGG", "GGGWWG");
  }

  private Image show(String file, Color background, int density) {
    class Sign extends Scene {
      private final Resource<Font> font = load(Asset.of(Font.class, file));

      @Override
      protected void onInitialize() {
        setBackground(background);
        add(new Label("A", Vec.ZERO, TextStyle.of(font.get())));
      }
    }
    try (TestGame game =
        TestGame.of(
            Engine.builder()
                .resolution(20, 20)
                .windowSize(20 * density, 20 * density)
                .assets(AssetRoot.folder(folder))
                .scene("sign", Sign::new))) {
      return game.screenshot();
    }
  }

  @Test
  void nativeMemoryGoesWithTheSceneOrTheEngineAndTheFontStaysUsable() throws IOException {
    Files.write(folder.resolve("a.ttf"), FontFile.trueType().bytes());
    Asset<Font> file = Asset.of(Font.class, "a.ttf");
    Scene first = new Scene();
    Resource<Font> plain = first.load(file);
    Resource<TextStyle> wrapped = first.load(context -> TextStyle.of(context.read(file)));
    FontStack unloaded;
    FontStack hidden;
    try (TestGame game =
        TestGame.of(
            Engine.builder()
                .assets(AssetRoot.folder(folder))
                .scene("first", () -> first)
                .scene("second", Scene::new))) {
      unloaded = FontStack.from(plain.get());
      hidden = FontStack.from(wrapped.get().font());
      Vec size = TextStyle.of(unloaded).measure("AV");
      game.engine().goTo("second");
      game.step().engine().unloadScene("first");
      assertThat(unloaded.release()).isFalse();
      assertThat(TextStyle.of(unloaded).measure("AV")).isEqualTo(size);
    }
    assertThat(hidden.release()).isFalse();
    assertThat(unloaded.release()).isFalse();
    assertThat(hidden.has('A')).isTrue();
    assertThat(hidden.release()).isTrue();
  }
}
