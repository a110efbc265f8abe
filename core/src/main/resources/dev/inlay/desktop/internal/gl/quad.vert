// Pulls a record (see QuadRecord) from a buffer texture and works out one of its corners.

uniform usamplerBuffer inlay_records;
uniform vec2 inlay_sizes[TEXTURES];
#ifdef RADIAL
uniform mat3x2 inlay_radial;
#endif

const uint SPUN = 1u;
const uint TRIANGLE = 2u;
const uint SHARP = 1u;
const uint SMOOTH = 2u;

void main() {
  int record = (gl_VertexID >> 2) * 3;
  int corner = gl_VertexID & 3;
  vec4 first = uintBitsToFloat(texelFetch(inlay_records, record));
  uvec4 second = texelFetch(inlay_records, record + 1);
  uvec4 third = texelFetch(inlay_records, record + 2);
  vec2 last = uintBitsToFloat(second.xy);
  uint flags = second.z;
  uint kind = flags >> 5 & 3u;
  vec4 source = uintBitsToFloat(third);
  vec4 tint = vec4(uvec4(second.w) >> uvec4(16, 8, 0, 24) & 255u) / 255.0;
#if TEXTURES > 1
  int slot = int(flags & 7u);
  inlay_slot = slot;
#else
  const int slot = 0;
#endif
  vec2 size = inlay_sizes[slot];

  bvec2 far = bvec2(corner == 1 || corner == 2, corner >= 2);
  vec2 position;
  vec2 extent;
  if (kind == SPUN) {
    float angle = float(int(flags) >> 8) * (6.283185307 / 16777216.0);
    vec2 arm = first.zw + vec2(far) * last;
    position = first.xy + cos(angle) * arm + sin(angle) * vec2(-arm.y, arm.x);
    extent = abs(last);
  } else {
    vec2 correction = vec2(ivec2(flags << 12, flags) >> 20) / 256.0;
    vec2 fourth = first.zw + last - first.xy + correction;
    position = far.x ? (far.y ? fourth : first.zw) : (far.y ? last : first.xy);
    extent = vec2(distance(first.xy, first.zw), distance(first.xy, last));
  }
  vec2 texel = mix(source.xy, source.zw, far);
  vec4 limits = vec4(floor(source.xy + 0.001) + 0.5, ceil(source.zw - 0.001) - 0.5);
  vec2 place = vec2(far);

#ifdef TRIANGLES
  if (kind == TRIANGLE) {
    int which = corner % 3;
    position = which == 0 ? first.xy : which == 1 ? first.zw : last;
    texel = vec2(source[which], 0.5);
    tint.a *= float(third.w >> uint(8 * which) & 255u) / 255.0;
#ifdef RADIAL
    texel = inlay_radial * vec3(position, 1.0);
#endif
    limits = vec4(0.5, 0.5, size - 0.5);
    place = inlay_matrix * vec3(position, 1.0);
    source = vec4(0.0, 0.0, size);
  }
#endif

  inlay_place(position);
  inlay_tint = vec4(tint.rgb * tint.a, tint.a);
#ifdef FILTERED
  uint sampling = flags >> 3 & 3u;
  vec2 sharpness = max(extent / max(source.zw - source.xy, 0.001), 1.0);
  inlay_texel = texel;
  inlay_limits = limits;
  inlay_filter = vec4(sampling == SHARP ? sharpness : vec2(sampling == SMOOTH), 1.0 / size);
#else
  inlay_texel = texel / size;
  inlay_limits = limits / size.xyxy;
#endif
#ifdef MATERIAL
  inlay_uv = place;
  inlay_source = source;
#endif
}
