package dev.inlay.graphics.internal.material;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Material;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A material as the renderer sees it: its source and the values of its uniforms. */
public final class ShaderMaterial implements Material {
  /** How many images a material may use, beside the units that the renderer takes. */
  public static final int MAX_IMAGES = 6;

  private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern DECLARATION =
      Pattern.compile("\\buniform\\s+(?:(?:low|medium|high)p\\s+)?(\\w+)\\s+([^;]+);");
  private static final Pattern DECLARATOR = Pattern.compile("(?:^|,)\\s*([A-Za-z_]\\w*)\\s*(\\[)?");

  /** One uniform that the source declares. */
  public static final class Uniform {
    public final String name;
    public final String type;
    public final boolean isArray;

    /** Empty until set. */
    public float[] values = {};

    public @Nullable Image image;

    /** The image's handle on the device that is drawing. */
    public int texture;

    Uniform(String name, String type, boolean isArray) {
      this.name = name;
      this.type = type;
      this.isArray = isArray;
    }

    /** How many numbers one value of the type has, or 0 if it cannot be set from numbers. */
    public int width() {
      return switch (type) {
        case "float", "int", "bool" -> 1;
        case "vec2" -> 2;
        case "vec3" -> 3;
        case "vec4" -> 4;
        case "mat3" -> 9;
        case "mat4" -> 16;
        default -> 0;
      };
    }
  }

  private final String name;
  private final String source;
  private final List<Uniform> uniforms = new ArrayList<>();

  /** Finds the uniforms in the source. */
  public ShaderMaterial(String name, String source) {
    this.name = name;
    this.source = source;
    Matcher declaration = DECLARATION.matcher(COMMENT.matcher(source).replaceAll(" "));
    while (declaration.find()) {
      Matcher declarator = DECLARATOR.matcher(declaration.group(2).replaceAll("\\(.*?\\)", ""));
      while (declarator.find()) {
        uniforms.add(
            new Uniform(declarator.group(1), declaration.group(1), declarator.group(2) != null));
      }
    }
    if (uniforms.stream().filter(uniform -> uniform.type.equals("sampler2D")).count()
        > MAX_IMAGES) {
      throw Arguments.refused(
          "Material \"%s\" declares more than %s sampler2D uniforms.".formatted(name, MAX_IMAGES));
    }
  }

  @Override
  public String name() {
    return name;
  }

  /** The GLSL that it was made from. */
  public String source() {
    return source;
  }

  /** The uniforms in the order of their declarations. */
  public List<Uniform> uniforms() {
    return uniforms;
  }

  @Override
  public void set(String uniform, double value) {
    slots(uniform, 1)[0] = (float) value;
  }

  @Override
  public void set(String uniform, Vec value) {
    float[] slots = slots(uniform, 2);
    slots[0] = (float) value.x();
    slots[1] = (float) value.y();
  }

  @Override
  public void set(String uniform, Color value) {
    float[] slots = slots(uniform, uniform(uniform).width() == 3 ? 3 : 4);
    slots[0] = value.red() / 255f;
    slots[1] = value.green() / 255f;
    slots[2] = value.blue() / 255f;
    if (slots.length > 3) {
      slots[3] = value.alpha() / 255f;
    }
  }

  @Override
  public void set(String uniform, double... values) {
    float[] slots = slots(uniform, values.length);
    for (int i = 0; i < values.length; i++) {
      slots[i] = (float) values[i];
    }
  }

  @Override
  public void set(String uniform, Image image) {
    Uniform target = uniform(uniform);
    if (!target.type.equals("sampler2D") || target.isArray) {
      throw mismatch(target, "an image");
    }
    target.image = Objects.requireNonNull(image, "image");
  }

  @Override
  public void reload(Object before, Object after) {
    for (Uniform uniform : uniforms) {
      if (uniform.image == before) {
        uniform.image = (Image) after;
      }
    }
  }

  @Override
  public String toString() {
    return "material \"" + name() + "\"";
  }

  private float[] slots(String name, int count) {
    Uniform uniform = uniform(name);
    int width = uniform.width();
    if (width == 0 || (uniform.isArray ? count % width != 0 : count != width)) {
      throw mismatch(uniform, count == 1 ? "one number" : count + " numbers");
    }
    if (uniform.values.length != count) {
      uniform.values = new float[count];
    }
    return uniform.values;
  }

  private IllegalArgumentException mismatch(Uniform uniform, String given) {
    return Arguments.refused(
        "Uniform \"%s\" of %s is a %s%s, but was given %s."
            .formatted(uniform.name, this, uniform.type, uniform.isArray ? " array" : "", given));
  }

  /** The uniform with this name. An unknown name is refused with the list of the known ones. */
  private Uniform uniform(String wanted) {
    for (int i = 0; i < uniforms.size(); i++) {
      if (uniforms.get(i).name.equals(wanted)) {
        return uniforms.get(i);
      }
    }
    throw Names.unknown(
        "uniform", wanted, this, uniforms.stream().map(uniform -> uniform.name).toList());
  }
}
