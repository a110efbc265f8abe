package dev.inlay.cli;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Playhead;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays a sprite, whole or one tag of it, with its slices on request.
 *
 * @param <T> what the file loads as
 */
final class SpriteView<T> extends FileView {
  private static final Color CANVAS = Color.rgb(0x555963);
  private static final Color SLICE = Color.rgb(0x3dff7a);

  private final Resource<T> file;
  private final Function<T, SpriteSheet> toSheet;
  private final Actor figure = add(new Actor());
  private @Nullable SpriteSheet sheet;
  private Optional<String> tag = Optional.empty();
  private int frameCount = 1;
  private boolean slicesShown;

  SpriteView(Asset<T> asset, Function<T, SpriteSheet> toSheet) {
    file = load(asset);
    this.toSheet = toSheet;
  }

  private SpriteSheet sheet() {
    return Objects.requireNonNull(sheet);
  }

  private Playhead playhead() {
    return figure.graphics().playhead();
  }

  @Override
  protected void onInitialize() {
    figure.graphics().setAnchor(Vec.ZERO);
    showFile();
    file.on(
        Resource.Reloaded.class,
        event -> {
          showFile();
          panel.setSwitches(switches());
        });
  }

  private void showFile() {
    sheet = toSheet.apply(file.get());
    play(tag.filter(name -> sheet().findTag(name).isPresent()));
  }

  private void play(Optional<String> name) {
    tag = name;
    Animation animation =
        name.map(each -> Animation.of(sheet(), each)).orElseGet(() -> Animation.of(sheet()));
    frameCount = animation.frames().size();
    figure.graphics().use(animation);
    playhead().restart();
  }

  @Override
  Rect extent() {
    return new Rect(0, 0, sheet().width(), sheet().height());
  }

  @Override
  String describe(Vec point) {
    int number = frameNumber();
    return "%s, %s   frame %s, %s ms   comma and full stop: step"
        .formatted(
            (long) Math.floor(point.x()),
            (long) Math.floor(point.y()),
            number,
            sheet().frame(number).duration().toMillis());
  }

  @Override
  List<ViewerPanel.Switch> switches() {
    List<ViewerPanel.Switch> all = new ArrayList<>();
    all.add(
        new ViewerPanel.Switch(
            "slices", Key.C, () -> slicesShown, () -> slicesShown = !slicesShown));
    all.add(
        new ViewerPanel.Switch(
            "playing", Key.SPACE, () -> !playhead().isPaused(), this::togglePause));
    all.add(
        new ViewerPanel.Switch(
            "all frames", ViewerPanel.digit(0), () -> tag.isEmpty(), () -> play(Optional.empty())));
    for (Tag each : sheet().tags()) {
      Optional<String> name = Optional.of(each.name());
      all.add(
          new ViewerPanel.Switch(
              each.name(),
              ViewerPanel.digit(all.size() - 2),
              () -> tag.equals(name),
              () -> play(name)));
    }
    return all;
  }

  @Override
  void onKey(Key key) {
    if (key == Key.COMMA || key == Key.PERIOD) {
      playhead().pause();
      playhead().goTo(Math.floorMod(playhead().frame() + (key == Key.COMMA ? -1 : 1), frameCount));
    } else {
      super.onKey(key);
    }
  }

  private void togglePause() {
    if (playhead().isPaused()) {
      playhead().resume();
    } else {
      playhead().pause();
    }
  }

  @Override
  protected void onPreDraw(Draw draw) {
    draw.fill(extent(), CANVAS);
  }

  @Override
  protected void onPostDraw(Draw draw) {
    if (slicesShown) {
      sheet()
          .slices()
          .forEach(
              slice ->
                  slice
                      .at(frameNumber())
                      .ifPresent(key -> draw.stroke(key.bounds(), SLICE, 2 / camera().zoom())));
    }
  }

  /** Which of the sheet's frames shows. */
  private int frameNumber() {
    return tag.map(name -> sheet().tag(name).withRepeat(1).sequence().get(playhead().frame()))
        .orElse(playhead().frame());
  }
}
