package dev.inlay.aseprite.internal;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Json;
import dev.inlay.plugin.Limit;
import dev.inlay.sprite.SpriteSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the JSON and the picture that File > Export Sprite Sheet writes. */
public final class JsonSheetImporter implements Importer<SpriteSheet> {
  @Override
  public Class<SpriteSheet> type() {
    return SpriteSheet.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  @Override
  public boolean accepts(ImportContext context) {
    return context.json().has("frames");
  }

  @Override
  public SpriteSheet read(ImportContext context) {
    if (context.findOption(LayerChoice.OPTION).isPresent()) {
      throw context.error(
          "layers cannot be chosen in an exported sheet, which is already flat. Load the .aseprite file.");
    }
    Json listed = context.json().get("frames");
    List<Json> frames = listed.values();
    if (frames.isEmpty()) {
      throw listed.error("is empty, but a sprite needs at least one frame.");
    }
    context.checkLimit(Limit.FRAMES, frames.size(), listed.line());
    Json meta = context.json().get("meta");
    Image image = findImage(meta.get("image"), context).image();
    Json size = meta.get("size");
    int width = size.get("w").asInt(image.width());
    int height = size.get("h").asInt(image.height());
    if (width != image.width() || height != image.height()) {
      context.warn(
          size.line(),
          "the sheet was exported at %sx%s, but its picture is %s. Export both again."
              .formatted(width, height, image));
    }
    SpriteSheet.Builder sheet = SpriteSheet.builder();
    WorkBudget budget = new WorkBudget(context);
    for (Json frame : frames) {
      Json region = frame.get("frame");
      budget.spend((long) atLeast(1, region.get("w")) * atLeast(1, region.get("h")));
    }
    frames.forEach(frame -> addFrame(sheet, frame, image, context));
    new JsonMeta(context).addTo(sheet, meta, frames.size());
    return sheet.build();
  }

  /** The name may be missing, or a path on the artist's computer. */
  private static ImportContext findImage(Json name, ImportContext context) {
    String given = name.asString("").replace('\\', '/');
    String last = given.substring(given.lastIndexOf('/') + 1);
    String own = context.fileName().replaceFirst("\\.[^.]*$", "") + ".png";
    List<String> candidates = new ArrayList<>();
    if (!given.startsWith("/") && !given.contains(":")) {
      candidates.add(given);
    }
    candidates.addAll(List.of(last, own));
    candidates.removeIf(String::isBlank);
    List<ImportException> refusals = new ArrayList<>();
    for (String candidate : candidates) {
      try {
        Optional<ImportContext> found = context.find(candidate);
        if (found.isPresent()) {
          return found.get();
        }
      } catch (ImportException outOfReach) {
        refusals.add(outOfReach);
      }
    }
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
    return context.resolve(candidates.get(0), name.line());
  }

  private static void addFrame(
      SpriteSheet.Builder sheet, Json frame, Image image, ImportContext context) {
    if (frame.get("rotated").asBoolean(false)) {
      throw frame.error(
          "is rotated, which Aseprite never does. Export the sheet without rotation.");
    }
    Json region = frame.get("frame");
    int x = atLeast(0, region.get("x"));
    int y = atLeast(0, region.get("y"));
    int outerWidth = atLeast(1, region.get("w"));
    int outerHeight = atLeast(1, region.get("h"));
    if (outerWidth > image.width() - x || outerHeight > image.height() - y) {
      throw region.error(
          "is %sx%s at (%s, %s), which does not fit in %s. Export the JSON and its picture together."
              .formatted(outerWidth, outerHeight, x, y, image));
    }
    Json placed = frame.get("spriteSourceSize");
    int width = placed.isPresent() ? atLeast(1, placed.get("w")) : outerWidth;
    int height = placed.isPresent() ? atLeast(1, placed.get("h")) : outerHeight;
    int padding = (outerWidth - width) / 2;
    if (padding < 0 || outerWidth != width + 2 * padding || outerHeight != height + 2 * padding) {
      throw placed.error(
          ("is %sx%s, but must be the frame's %sx%s less the same padding on every side. Some versions of Aseprite"
                  + " get this wrong for linked cels: export without trimming, or load the .aseprite file.")
              .formatted(width, height, outerWidth, outerHeight));
    }
    Json canvas = frame.get("sourceSize");
    int canvasWidth = canvas.isPresent() ? atLeast(1, canvas.get("w")) : width;
    int canvasHeight = canvas.isPresent() ? atLeast(1, canvas.get("h")) : height;
    context.checkLimit(Limit.IMAGE_PIXELS, (long) canvasWidth * canvasHeight, canvas.line());
    Json duration = frame.get("duration");
    sheet.frame(
        image.crop(x + padding, y + padding, width, height),
        placed.get("x").asInt(0),
        placed.get("y").asInt(0),
        canvasWidth,
        canvasHeight,
        Timeline.duration(duration.isPresent() ? atLeast(0, duration) : 0));
  }

  static int atLeast(int least, Json number) {
    if (number.asInt() < least) {
      throw number.error("is " + number + ", but must be at least " + least + ".");
    }
    return number.asInt();
  }
}
