package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class ImportRunnerTest {
  private record Format(
      String ending, Predicate<ImportContext> sniff, Function<ImportContext, String> reader)
      implements Importer<String> {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public Set<String> extensions() {
      return Set.of(ending);
    }

    @Override
    public boolean accepts(ImportContext context) {
      return sniff.test(context);
    }

    @Override
    public String read(ImportContext context) {
      return reader.apply(context);
    }
  }

  private static final Format MAPS =
      new Format("json", file -> file.json().has("map"), file -> "a map");
  private static final Format SHEETS =
      new Format("json", file -> file.json().has("frames"), file -> "a sheet");

  private final Map<String, byte[]> files = new HashMap<>();

  private ImportRunner runner(Importer<?>... importers) {
    return ImportRunner.of(importers).withRoots(AssetRoot.memory(files));
  }

  private Asset<String> file(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
    return Asset.of(String.class, path);
  }

  private String readWith(Function<ImportContext, String> reader) {
    Asset<String> asset = file("a.x", "a.x");
    return runner(new Format("x", file -> true, reader)).read(asset);
  }

  @Test
  void theContentChoosesAmongImportersOfOneExtension() {
    Asset<String> sheet = file("a.json", "{\"frames\": []}");
    assertThat(runner(MAPS, SHEETS).read(sheet)).isEqualTo("a sheet");
    assertThat(runner(MAPS, SHEETS).read(Asset.of(Object.class, "a.json"))).isEqualTo("a sheet");
  }

  @Test
  void anUpperCaseExtensionIsKnownInATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Asset<String> asset = file("A.ASEPRITE", "x");
      assertThat(runner(new Format("aseprite", file -> true, ImportContext::extension)).read(asset))
          .isEqualTo("aseprite");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFileThatNobodyReadsSaysWhy() {
    Asset<String> unknown = file("a.tmx", "<map/>");
    Asset<String> foreign = file("b.json", "{}");
    Asset<String> broken = file("c.json", "{");
    Asset<String> empty = file("d.json", "");
    ImportRunner runner = runner(MAPS);

    assertThatThrownBy(() -> runner.read(unknown))
        .hasMessage("a.tmx: no plugin reads this file as a String. Known endings: .json.");
    assertThatThrownBy(() -> runner.read(foreign))
        .hasMessageContaining("in none of the .json formats");
    assertThatThrownBy(() -> runner.read(broken))
        .hasMessageStartingWith("c.json:1: the JSON ends too early");
    assertThatThrownBy(() -> runner.read(empty))
        .hasMessageStartingWith("d.json: the file is empty");
  }

  @Test
  void anImportersOwnFailureComesOutWithNoClassName() {
    assertThatThrownBy(() -> readWith(file -> file.text().substring(99)))
        .isInstanceOf(ImportException.class)
        .hasMessageStartingWith("a.x: its importer failed.")
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(
            () ->
                readWith(
                    file -> {
                      throw new IllegalStateException(new IOException("the disk is gone"));
                    }))
        .hasMessage("a.x: the disk is gone");
  }

  @Test
  void aFileThatImportsItselfIsRefused() {
    assertThatThrownBy(() -> readWith(file -> file.resolve(file.text()).read(String.class)))
        .hasMessageContaining("refers to itself");
  }

  @Test
  void controlCodesFromAFileAreEscaped() {
    assertThat(new ImportException("a\u001b[2J", 2, "b\n\u009b\u202e"))
        .hasMessage("a\\u001b[2J:2: b\\n\\u009b\\u202e");
    assertThat(new ImportWarning("a", 0, "\u0007")).hasToString("a: \\u0007");
  }

  @Test
  void aLimitNamesItselfAndCanBeChanged() {
    Asset<String> asset = file("a.json", "{\"map\": 1}");
    ImportRunner strict = runner(MAPS).withLimits(Limits.DEFAULT.with(Limit.FILE_BYTES, 9));

    assertThatThrownBy(() -> strict.read(asset))
        .hasMessage(
            "a.json: there are 10 bytes in a file, and the limit is 9. If the file is sound, raise the limit FILE_BYTES.");
    assertThat(strict.withLimits(Limits.DEFAULT.with(Limit.FILE_BYTES, 10)).read(asset))
        .isEqualTo("a map");
  }

  @Test
  void compressedDataMustHaveTheSizeItClaims() {
    assertThat(unpack(1000, 1000)).isEqualTo("1000");
    assertThatThrownBy(() -> unpack(1_000_000, 16))
        .hasMessage("a.x: the layer should unpack to 16 bytes, but holds more.");
    assertThatThrownBy(() -> unpack(8, 16)).hasMessageEndingWith("holds only 8.");
    assertThatThrownBy(() -> unpack(8, 2_000_000_000)).hasMessageEndingWith("DECOMPRESSED_BYTES.");
  }

  private String unpack(int actual, long claimed) {
    var stream =
        new InflaterInputStream(
            new DeflaterInputStream(new ByteArrayInputStream(new byte[actual])));
    return readWith(file -> String.valueOf(file.decompress(stream, claimed, "the layer").length));
  }

  @Test
  void aPictureIsDecodedOnceUntilItsBytesChange() {
    byte[] data = {1};
    files.put("a.png", data);
    ImportRunner runner =
        runner().withImageDecoder((bytes, file) -> Image.filled(bytes[0], 1, Color.RED));
    Asset<Image> picture = Asset.of(Image.class, "a.png");

    Image first = runner.read(picture);
    assertThat(runner.read(picture)).isSameAs(first);
    data[0] = 2;
    assertThat(runner.read(picture).width()).isEqualTo(2);
  }

  @Test
  void aFloodOfWarningsIsCutShort() {
    Asset<String> asset = file("a.x", "x");
    List<ImportWarning> warnings = new ArrayList<>();
    Format noisy =
        new Format(
            "x",
            file -> true,
            file -> {
              for (int i = 0; i < 1000; i++) {
                file.warn(i / 2, "odd");
              }
              return "done";
            });

    runner(noisy).read(asset, warnings::add);

    assertThat(warnings).hasSize(201).doesNotHaveDuplicates();
    assertThat(warnings.get(200).problem()).contains("the rest are left out");
  }

  @Test
  void assetsAreEqualByTypePathAndOptions() {
    Asset<String> asset = Asset.of(String.class, "a\\.\\b.x").with("k", "1").with("j", "2");

    assertThat(asset).isEqualTo(Asset.of(String.class, "a/b.x").with("j", "2").with("k", "1"));
    assertThat(asset).isNotEqualTo(asset.with("k", "3"));
  }
}
