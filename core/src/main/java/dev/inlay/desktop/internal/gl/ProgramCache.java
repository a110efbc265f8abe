package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.ShaderException;
import dev.inlay.graphics.internal.device.DrawCall;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lwjgl.opengl.GL33C;

/** Compiles each variant when a draw first needs it, and keeps those used most recently. */
final class ProgramCache {
  /** Far more than a frame needs; it only stops a game that makes new GLSL without end. */
  private static final int MOST_KEPT = 256;

  private static final String VERSION = "#version 330 core\n";

  private final List<Program> recentFirst = new ArrayList<>();
  private int effectRemovals;

  Program find(DrawCall call, boolean mesh) {
    if (effectRemovals != call.registry.removals()) {
      effectRemovals = call.registry.removals();
      close();
    }
    for (int i = 0; i < recentFirst.size(); i++) {
      Program program = recentFirst.get(i);
      if (program.variant.serves(call, mesh)) {
        if (i > 0) {
          recentFirst.add(0, recentFirst.remove(i));
        }
        return program;
      }
    }
    Program program = build(ShaderVariant.of(call, mesh), call);
    recentFirst.add(0, program);
    if (recentFirst.size() > MOST_KEPT) {
      recentFirst.remove(MOST_KEPT).close();
    }
    return program;
  }

  void close() {
    GL33C.glUseProgram(0);
    recentFirst.forEach(Program::close);
    recentFirst.clear();
  }

  private static Program build(ShaderVariant variant, DrawCall call) {
    String shared = variant.defines() + read("shared.glsl");
    ShaderSource vertex = new ShaderSource();
    vertex.add(VERSION + "#define VERTEX\n" + shared + read(variant.vertexShader()));
    ShaderSource fragment = new ShaderSource();
    fragment.add(VERSION + shared + read("paint.frag"));
    // The game's GLSL could use these words as names of its own.
    fragment.add(variant.defines().replaceAll("#define (\\w+).*", "#undef $1"));
    addEffects(fragment, variant, call);
    if (call.material != null) {
      fragment.addTheirs(
          "Material \"" + call.material.name() + "\"",
          call.material.source(),
          "shade",
          "vec4 shade(vec2 uv)");
    }
    int program = GL33C.glCreateProgram();
    try {
      attach(program, GL33C.GL_VERTEX_SHADER, vertex);
      attach(program, GL33C.GL_FRAGMENT_SHADER, fragment);
      GL33C.glLinkProgram(program);
      if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
        throw fragment.failure(GL33C.glGetProgramInfoLog(program));
      }
    } catch (ShaderException | DisplayException failure) {
      GL33C.glDeleteProgram(program);
      throw failure;
    }
    return new Program(program, variant, call.material);
  }

  private static void addEffects(ShaderSource fragment, ShaderVariant variant, DrawCall call) {
    List<String> names = variant.effects();
    if (names.isEmpty()) {
      return;
    }
    List<String> registered = call.registry.names();
    StringBuilder steps = new StringBuilder();
    StringBuilder prototypes = new StringBuilder();
    for (String name : names.stream().sorted(Comparator.comparing(registered::indexOf)).toList()) {
      String i = Integer.toString(names.indexOf(name));
      prototypes.append("vec4 inlay_effect" + i + "(vec4 color, float amount, vec4 paint);\n");
      steps.append(
          "  color = clamp(inlay_effect#(color, inlay_amounts[#], inlay_paints[#]), 0.0, 1.0);\n"
              .replace("#", i));
    }
    fragment.add(prototypes.toString());
    fragment.add("uniform float inlay_amounts[" + names.size() + "];\n");
    fragment.add("uniform vec4 inlay_paints[" + names.size() + "];\n");
    fragment.add("vec4 inlay_effects(vec4 color) {\n" + steps + "  return color;\n}\n");
    for (int i = 0; i < names.size(); i++) {
      fragment.add("#define apply inlay_effect" + i + "\n");
      fragment.addTheirs(
          "Effect \"" + names.get(i) + "\"",
          call.registry.source(names.get(i)),
          "apply",
          "vec4 apply(vec4 color, float amount, vec4 paint)");
      fragment.add("#undef apply\n");
    }
  }

  private static void attach(int program, int stage, ShaderSource listing) {
    int shader = GL33C.glCreateShader(stage);
    GL33C.glAttachShader(program, shader);
    // It lives on for as long as the program holds it.
    GL33C.glDeleteShader(shader);
    GL33C.glShaderSource(shader, listing.text());
    GL33C.glCompileShader(shader);
    if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
      throw listing.failure(GL33C.glGetShaderInfoLog(shader));
    }
  }

  private static String read(String name) {
    try (InputStream in =
        Objects.requireNonNull(ProgramCache.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the engine's shader " + name + ".", e);
    }
  }
}
