package dev.inlay.graphics.internal;

import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The renderer's side of a material: its source and the values of its uniforms. */
public abstract class Shader {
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
  protected Shader(String name, String source) {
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
      throw new IllegalArgumentException(
          "Material \"%s\" declares more than %s sampler2D uniforms.".formatted(name, MAX_IMAGES));
    }
  }

  /** The name that errors give it. */
  public final String name() {
    return name;
  }

  /** The GLSL that it was made from. */
  public final String source() {
    return source;
  }

  /** The uniform with this name. An unknown name is refused with the list of the known ones. */
  protected final Uniform uniform(String wanted) {
    for (int i = 0; i < uniforms.size(); i++) {
      if (uniforms.get(i).name.equals(wanted)) {
        return uniforms.get(i);
      }
    }
    String known = uniforms.stream().map(uniform -> uniform.name).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "Material \"%s\" has no uniform \"%s\". It declares%s."
            .formatted(name, wanted, known.isEmpty() ? " none" : ": " + known));
  }

  /** The door to a material's uniforms, kept apart so that materials do not show it. */
  public static final class Uniforms {
    private Uniforms() {}

    /** The uniforms in the order of their declarations. */
    public static List<Uniform> of(Shader shader) {
      return shader.uniforms;
    }
  }
}
