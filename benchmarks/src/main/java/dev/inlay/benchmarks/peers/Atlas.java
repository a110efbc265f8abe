package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.inlay.benchmarks.work.WorkFolder;
import java.util.Arrays;
import java.util.List;

/** All of a game's images, and libGDX's built-in font, packed into one texture. */
final class Atlas {
  private static final String FONT = "com/badlogic/gdx/utils/lsans-15";

  /** Makes the font's letters about as large as those of Inlay's built-in font. */
  private static final float FONT_SCALE = 0.7f;

  private final TextureAtlas atlas;

  Atlas(List<String> files) {
    PixmapPacker packer = new PixmapPacker(1024, 512, Pixmap.Format.RGBA8888, 2, true);
    for (String file : files) {
      pack(packer, file, Gdx.files.local(WorkFolder.PATH.resolve(file).toString()));
    }
    pack(packer, FONT, Gdx.files.classpath(FONT + ".png"));
    atlas =
        packer.generateTextureAtlas(
            Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest, false);
  }

  /** A whole image, flipped for a camera with y down. */
  TextureRegion region(String file) {
    TextureRegion region = new TextureRegion(atlas.findRegion(file));
    region.flip(false, true);
    return region;
  }

  /** The cells of an image, row by row, flipped for a camera with y down. */
  TextureRegion[] cells(String file, int width, int height) {
    TextureRegion[] cells =
        Arrays.stream(atlas.findRegion(file).split(width, height))
            .flatMap(Arrays::stream)
            .toArray(TextureRegion[]::new);
    for (TextureRegion cell : cells) {
      cell.flip(false, true);
    }
    return cells;
  }

  BitmapFont font() {
    BitmapFont font =
        new BitmapFont(Gdx.files.classpath(FONT + ".fnt"), atlas.findRegion(FONT), true);
    font.getData().setScale(FONT_SCALE);
    font.setUseIntegerPositions(false);
    return font;
  }

  private static void pack(PixmapPacker packer, String name, FileHandle file) {
    Pixmap image = new Pixmap(file);
    packer.pack(name, image);
    image.dispose();
  }
}
