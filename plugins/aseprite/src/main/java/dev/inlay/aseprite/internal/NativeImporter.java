package dev.inlay.aseprite.internal;

import dev.inlay.aseprite.internal.Document.Moment;
import dev.inlay.aseprite.internal.Flattener.Picture;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.sprite.SpriteLayer;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.UserData;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads the files that Aseprite saves. */
public final class NativeImporter implements Importer<SpriteSheet> {
  static final Set<String> EXTENSIONS = Set.of("aseprite", "ase");

  @Override
  public Class<SpriteSheet> type() {
    return SpriteSheet.class;
  }

  @Override
  public Set<String> extensions() {
    return EXTENSIONS;
  }

  @Override
  public SpriteSheet read(ImportContext context) {
    Document document = DocumentReader.read(context);
    Header header = document.header();
    Flattener flattener = new Flattener(document, context);
    SpriteSheet.Builder sheet = SpriteSheet.builder().userData(document.userData());
    for (Moment moment : document.moments()) {
      Picture picture = flattener.flatten(moment);
      sheet.frame(
          picture.image(),
          picture.x(),
          picture.y(),
          header.width(),
          header.height(),
          moment.duration());
    }
    document.tags().forEach(sheet::tag);
    document.slices().forEach(sheet::slice);
    Map<Layer, Map<Integer, UserData>> celData = celData(document);
    for (Layer layer : document.layers()) {
      sheet.layer(
          SpriteLayer.of(layer.path())
              .withUserData(layer.userData())
              .withCelUserData(celData.getOrDefault(layer, Map.of())));
    }
    return sheet.build();
  }

  private static Map<Layer, Map<Integer, UserData>> celData(Document document) {
    Map<Layer, Map<Integer, UserData>> byLayer = new HashMap<>();
    for (int frame = 0; frame < document.moments().size(); frame++) {
      for (Cel cel : document.moments().get(frame).cels().values()) {
        UserData data = cel.content().userData();
        if (!data.equals(UserData.NONE)) {
          byLayer.computeIfAbsent(cel.layer(), layer -> new HashMap<>()).put(frame, data);
        }
      }
    }
    return byLayer;
  }
}
