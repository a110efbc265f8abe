// Colours one pixel. The material's and the effects' own GLSL follows this file.

uniform sampler2D inlay_textures[TEXTURES];
out vec4 inlay_color;

vec4 inlay_fetch(vec2 at) {
#if TEXTURES == 1 && defined(MATERIAL)
  // A material may call this from a branch, where the derivatives that texture() takes are undefined.
  return textureLod(inlay_textures[0], at, 0.0);
#elif TEXTURES == 1
  return texture(inlay_textures[0], at);
#else
  // GLSL 3.30 indexes samplers only by constants.
  if (inlay_slot == 0) return textureLod(inlay_textures[0], at, 0.0);
#if TEXTURES > 2
  if (inlay_slot == 1) return textureLod(inlay_textures[1], at, 0.0);
  if (inlay_slot == 2) return textureLod(inlay_textures[2], at, 0.0);
#endif
#if TEXTURES > 4
  if (inlay_slot == 3) return textureLod(inlay_textures[3], at, 0.0);
  if (inlay_slot == 4) return textureLod(inlay_textures[4], at, 0.0);
  if (inlay_slot == 5) return textureLod(inlay_textures[5], at, 0.0);
  if (inlay_slot == 6) return textureLod(inlay_textures[6], at, 0.0);
#endif
  return textureLod(inlay_textures[TEXTURES - 1], at, 0.0);
#endif
}

vec4 inlay_sample(vec2 at, vec4 limits) {
#ifdef FILTERED
  vec2 edge = floor(at + 0.5);
  vec2 blended = edge + clamp((at - edge) * inlay_filter.xy, -0.5, 0.5);
  at = inlay_filter.x == 0.0 ? floor(at) + 0.5 : blended;
#endif
#ifndef MESH
  at = clamp(at, limits.xy, limits.zw);
#endif
#ifdef FILTERED
  at *= inlay_filter.zw;
#endif
  return inlay_fetch(at);
}

vec2 inlay_ownTexel() {
#ifdef RADIAL
  // The distance from the gradient's centre, in radii, leads along its one row of texels.
  return vec2(mix(inlay_limits.x, inlay_limits.z, length(inlay_texel)), 0.5);
#else
  return inlay_texel;
#endif
}

vec4 inlay_straight(vec4 color) {
  return color.a > 0.0 ? vec4(color.rgb / color.a, color.a) : vec4(0.0);
}

#ifdef MATERIAL
uniform float inlay_time;
uniform vec4 inlay_trim;

vec4 source(vec2 uv) {
  vec4 held = mix(inlay_source.xyxy, inlay_source.zwzw, inlay_trim);
  vec2 at = mix(inlay_source.xy, inlay_source.zw, uv);
  vec4 limits = vec4(floor(held.xy + 0.001) + 0.5, ceil(held.zw - 0.001) - 0.5);
  vec4 color = inlay_straight(inlay_sample(at, limits));
  bool inside = all(greaterThan(vec4(at, held.zw), vec4(held.xy, at) - 0.002));
#ifdef TRIANGLES
  // A shape's paint follows the shape, wherever the material looks.
  color = inlay_straight(inlay_sample(inlay_ownTexel(), limits));
  inside = true;
#endif
  return inside ? vec4(color.rgb * inlay_straight(inlay_tint).rgb, color.a) : vec4(0.0);
}

vec2 sourceSize() {
  return inlay_source.zw - inlay_source.xy;
}

float time() {
  return inlay_time;
}

vec4 pixel(sampler2D image, vec2 uv) {
  return inlay_straight(textureLod(image, uv, 0.0));
}

vec4 shade(vec2 uv);
#endif

#ifdef EFFECTS
vec4 inlay_effects(vec4 color);
#endif

#ifdef CLIPPED
uniform vec3 inlay_edges[CLIPPED];
uniform int inlay_edgeCount;
#endif

#ifdef BLEND
uniform sampler2D inlay_backdrop;
#endif

#if defined(BLEND) && !defined(BLEND_ADD)
vec3 inlay_hardLight(vec3 b, vec3 s) {
  return mix(2.0 * s * b, 1.0 - 2.0 * (1.0 - s) * (1.0 - b), greaterThan(s, vec3(0.5)));
}

// The W3C's blend functions, of the backdrop's colour and the source's.
vec3 inlay_blend(vec3 b, vec3 s) {
#if defined(BLEND_MULTIPLY)
  return b * s;
#elif defined(BLEND_OVERLAY)
  return inlay_hardLight(s, b);
#elif defined(BLEND_DARKEN)
  return min(b, s);
#elif defined(BLEND_LIGHTEN)
  return max(b, s);
#elif defined(BLEND_COLOR_DODGE)
  return min(b / max(1.0 - s, 1e-5), 1.0);
#elif defined(BLEND_COLOR_BURN)
  return 1.0 - min(max(1.0 - b - 1e-6, 0.0) / max(s, 1e-5), 1.0);
#elif defined(BLEND_HARD_LIGHT)
  return inlay_hardLight(b, s);
#elif defined(BLEND_SOFT_LIGHT)
  vec3 lifted = mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), greaterThan(b, vec3(0.25)));
  return b + (2.0 * s - 1.0) * mix(b * (1.0 - b), lifted - b, greaterThan(s, vec3(0.5)));
#elif defined(BLEND_DIFFERENCE)
  return abs(b - s);
#elif defined(BLEND_EXCLUSION)
  return b + s - 2.0 * b * s;
#endif
}
#endif

void main() {
#if defined(MATERIAL)
  vec4 color = clamp(shade(inlay_uv), 0.0, 1.0);
  color = vec4(color.rgb, 1.0) * (color.a * inlay_tint.a);
#elif defined(MESH)
  vec4 color = inlay_sample(inlay_texel, vec4(0.0)) * inlay_tint;
#else
  vec4 color = inlay_sample(inlay_ownTexel(), inlay_limits) * inlay_tint;
#endif

#ifdef EFFECTS
  color = inlay_effects(inlay_straight(color));
  color.rgb *= color.a;
#endif

#ifdef CLIPPED
  for (int i = 0; i < inlay_edgeCount; i++) {
    if (dot(inlay_edges[i], vec3(inlay_position, 1.0)) < 0.0) discard;
  }
#endif

#if defined(BLEND_ADD)
  // Added to the backdrop, this is the way to their clamped sum, taken as far as the opacity says.
  color = min(color, inlay_tint.a * (1.0 - texelFetch(inlay_backdrop, ivec2(gl_FragCoord.xy), 0)));
#elif defined(BLEND)
  // Ordinary blending of this colour completes the W3C's formula.
  vec4 beneath = inlay_straight(texelFetch(inlay_backdrop, ivec2(gl_FragCoord.xy), 0));
  vec3 own = inlay_straight(color).rgb;
  color.rgb = mix(own, inlay_blend(beneath.rgb, own), beneath.a) * color.a;
#endif
  inlay_color = color;
}
