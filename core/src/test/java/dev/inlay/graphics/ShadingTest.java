package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Effects, materials and post-processors. */
class ShadingTest {
  private static final Color BROWN = Color.rgb(160, 100, 40);
  private static final String FLAT =
      "uniform vec4 ink = vec4(1.0);\nvec4 shade(vec2 uv) { return ink; }";

  @RegisterExtension final Easel easel = new Easel(8, 6);
  private final Sprite brown = Sprite.of(Image.filled(2, 2, BROWN));

  private Color shaded(Graphics graphics, Effect... effects) {
    graphics.clearEffects();
    for (Effect effect : effects) {
      graphics.setEffect(effect);
    }
    return easel.frame().color(0, 0);
  }

  @Test
  void eachBuiltInEffectFollowsItsFormula() {
    Graphics graphics = easel.show(brown, 1, 1);
    // Its grey is 0.2126 * 160 + 0.7152 * 100 + 0.0722 * 40 = 108.
    assertNear(shaded(graphics, Effect.colorize(Color.BLUE)), Color.rgb(80, 50, 148));
    assertNear(shaded(graphics, Effect.fill(Color.CYAN)), Color.CYAN);
    assertNear(shaded(graphics, Effect.opacity(0.25)), Color.rgb(40, 25, 10));
    assertNear(shaded(graphics, Effect.grayscale()), Color.rgb(108, 108, 108));
    assertNear(shaded(graphics, Effect.invert()), Color.rgb(95, 155, 215));
    assertNear(shaded(graphics, Effect.lighten(0.2)), Color.rgb(179, 131, 83));
    assertNear(shaded(graphics, Effect.darken(0.5)), Color.rgb(80, 50, 20));
    assertNear(shaded(graphics, Effect.saturate(0.5)), Color.rgb(186, 96, 6));
    assertNear(shaded(graphics, Effect.desaturate(0.5)), Color.rgb(134, 104, 74));
    assertNear(shaded(graphics, Effect.flash(Color.WHITE, 1), Effect.invert()), Color.WHITE);
  }

  @Test
  void effectsApplyInTheirOwnOrderAndClearOneByOne() {
    Graphics graphics = easel.show(brown, 1, 1);
    easel.add(brown, 3, 1);
    Color invertedThenDarkened = Color.rgb(48, 78, 108);
    assertNear(shaded(graphics, Effect.darken(0.5), Effect.invert()), invertedThenDarkened);
    assertNear(shaded(graphics, Effect.invert(), Effect.darken(0.5)), invertedThenDarkened);
    assertThat(easel.frame().color(2, 0)).isEqualTo(BROWN);
    graphics.clearEffect("invert");
    assertNear(easel.frame().color(0, 0), Color.rgb(80, 50, 20));
    graphics.clearEffect("darken");
    assertThat(easel.frame().color(0, 0)).isEqualTo(BROWN);
  }

  @Test
  void anEffectLeavesClearPixelsClear() {
    easel.show(sprite("R_", "_G"), 1, 1).setEffect(Effect.fill(Color.WHITE));
    assertShows(easel.frame(), "W", ".W");
  }

  @Test
  void aRegisteredEffectIsSetByNameAndAppliesAfterTheBuiltInOnes() {
    String swap = "vec4 apply(vec4 c, float amount, vec4 paint) { return mix(c, c.bgra, amount); }";
    easel.renderer.effects().register("swap", swap);
    Graphics graphics = easel.show(brown, 1, 1);
    assertNear(shaded(graphics, Effect.named("swap"), Effect.fill(Color.RED)), Color.BLUE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shaded(graphics, Effect.named("swop")))
        .withMessageStartingWith("No effect \"swop\". Available: colorize, fill, ")
        .withMessageEndingWith("flash, swap.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> easel.renderer.effects().register("fill", swap));
  }

  @Test
  void aMaterialSeesItsOwnSpriteOnlyAndTheWholeOfATrimmedFrame() {
    SpriteSheet sheet =
        SpriteSheet.builder().frame(image("____", "_RG_"), Duration.ofSeconds(1)).build();
    Material shadow =
        Material.of(
            "shadow",
            """
            vec4 shade(vec2 uv) {
              vec4 own = source(uv);
              float left = source(uv - vec2(1.0, 0.0) / sourceSize()).a;
              return own.a > 0.0 ? own : vec4(0.0, 0.0, 1.0, left);
            }
            """);
    easel.show(Sprite.of(sheet, 0), 2, 1).setMaterial(shadow);
    easel.show(Sprite.of(image("M_Y"), 1, 0, 2, 1), 1, 2.5).setMaterial(shadow);
    assertShows(easel.frame(), "", ".RGB", ".Y");
  }

  @Test
  void aMaterialGetsItsUniformsImagesAndTheTime() {
    Material material =
        Material.of(
            "all",
            """
            uniform float weights[2], gain; // uniform float commentedOut;
            uniform vec2 at;
            uniform int steps;
            uniform bool on;
            uniform sampler2D palette;
            vec4 shade(vec2 uv) {
              float green = on ? gain * float(steps) * weights[1] : 0.0;
              return vec4(time(), green, pixel(palette, at).b, 1.0);
            }
            """);
    material.set("weights", 9, 0.5);
    material.set("gain", 0.25);
    material.set("steps", 2);
    material.set("on", 1);
    material.set("at", new Vec(1.75, 0.5));
    material.set("palette", image("RB"));
    easel.seconds = 0.5;
    easel.show(brown, 1, 1).setMaterial(material);
    assertNear(easel.frame().color(0, 0), Color.rgb(128, 64, 255));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> material.set("commentedOut", 1))
        .withMessage(
            "No uniform \"commentedOut\" in material \"all\". Available: weights, gain, at,"
                + " steps, on, palette.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> material.set("at", 1))
        .withMessage("Uniform \"at\" of material \"all\" is a vec2, but was given one number.");
  }

  @Test
  void materialsWithOneSourceKeepTheirOwnValuesAndHooksMayChangeThem() {
    Material shared = Material.of("flat", FLAT);
    for (int i = 0; i < 2; i++) {
      Color ink = i == 0 ? Color.RED : Color.GREEN;
      Entity entity = easel.add(brown, 1 + 2 * i, 1);
      entity.component(Graphics.class).setMaterial(shared);
      entity.on(PreDraw.class, event -> shared.set("ink", ink));
    }
    easel.show(brown, 5, 1).setMaterial(Material.of("unset", FLAT));
    assertShows(easel.frame(), "RRGGWW", "RRGGWW");
  }

  @Test
  void aMaterialSpansAShapeAndIsFollowedByTheEffects() {
    Graphics graphics = easel.show(ShapeGraphic.roundedRectangle(8, 6, 2), 4, 3);
    graphics.setMaterial(
        Material.of("uv", "vec4 shade(vec2 uv) { return vec4(uv, 0, 1) * source(uv); }"));
    graphics.setEffect(Effect.invert());
    assertNear(easel.frame().color(5, 1), Color.rgb(80, 191, 255));
  }

  @Test
  void aCompileErrorNamesTheShaderAndItsLine() {
    Graphics graphics = easel.show(brown, 1, 1);
    graphics.setMaterial(
        Material.of("water", "// Waves.\nvec4 shade(vec2 uv) {\n  return sorce(uv);\n}"));
    graphics.setEffect(Effect.invert());
    assertThatExceptionOfType(ShaderException.class)
        .isThrownBy(easel::frame)
        .withMessageStartingWith("Material \"water\", line 3: ")
        .withMessageEndingWith("\n  return sorce(uv);");
    graphics.setMaterial(Material.of("empty", "void main() {}"));
    assertThatExceptionOfType(ShaderException.class)
        .isThrownBy(easel::frame)
        .withMessage("Material \"empty\" must define vec4 shade(vec2 uv).");
    graphics.setMaterial(Material.of("flat", FLAT));
    String broken = "vec4 apply(vec4 c, float a, vec4 p) {\n  return c +;\n}";
    graphics.setEffect(easel.renderer.effects().register("glow", broken));
    assertThatExceptionOfType(ShaderException.class)
        .isThrownBy(easel::frame)
        .withMessageStartingWith("Effect \"glow\", line 2: ");
  }

  @Test
  void postProcessorsRunInOrderOverTheWholePicture() {
    easel.add(sprite("RG", "BB"), 1, 1);
    Material lower =
        Material.of(
            "lower", "vec4 shade(vec2 uv) { return source(uv - vec2(0, 1) / sourceSize()); }");
    Material upsideDown =
        Material.of("flip", "vec4 shade(vec2 uv) { return source(vec2(uv.x, 1.0 - uv.y)); }");
    PostProcessors chain = easel.renderer.postProcessors();
    chain.add(lower);
    assertShows(easel.frame(), "", "RG", "BB");
    chain.add(lower);
    chain.add(upsideDown);
    assertShows(easel.frame(), "", "", "BB", "RG");
    chain.remove(lower);
    assertShows(easel.frame(), "", "", "", "", "BB", "RG");
    chain.clear();
    assertShows(easel.frame(), "RG", "BB");
    assertThat(easel.renderer.stats().textures()).isEqualTo(1);
  }

  @Test
  void aPostProcessorLeavesTheBarsAlone() {
    easel.screen.setDisplayMode(DisplayMode.FIT);
    easel.screen.setResolution(4, 1);
    easel.renderer.postProcessors().add(Material.of("flat", FLAT));
    assertShows(easel.frame(), "", "", "WWWWWWWW", "WWWWWWWW");
  }
}
