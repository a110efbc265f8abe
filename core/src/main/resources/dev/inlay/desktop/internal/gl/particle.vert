// Pulls a particle as it was born (see ParticleRecord), and works out one of its corners as it is now.
// ParticlePool and ParticleGraphic do the same arithmetic for the particles that the CPU places.

uniform usamplerBuffer inlay_records;
uniform vec2 inlay_sizes[1];
uniform vec4 inlay_particles[7];

const float SHARP = 8.0;
const float SMOOTH = 16.0;

void main() {
  vec4 motion = inlay_particles[0];
  vec4 clock = inlay_particles[1];
  vec4 shape = inlay_particles[4];
  vec4 source = inlay_particles[5];
  float sampling = inlay_particles[6].x;

  int record = (gl_VertexID >> 2) * 3;
  int corner = gl_VertexID & 3;
  vec4 start = uintBitsToFloat(texelFetch(inlay_records, record));
  uvec4 second = texelFetch(inlay_records, record + 1);
  vec2 turning = uintBitsToFloat(texelFetch(inlay_records, record + 2).xy);
  float birth = uintBitsToFloat(second.x);
  float life = uintBitsToFloat(second.y);
  float age = clock.x - birth;
  float spent = clamp(age / life, 0.0, 1.0);
  bool shown = age > -1e-5 && birth + life > clock.y + 1e-5;

  // The solution of dv/dt = a - drag * v. Its series stands in where the exact form would cancel.
  float z = motion.z * age;
  float pulled = z < 0.1 ? 0.5 - z * (1.0 / 6.0 - z / 24.0) : (z - 1.0 + exp(-z)) / (z * z);
  vec2 middle = start.xy + (start.zw * (1.0 - z * pulled) + motion.xy * age * pulled) * age;

  float size = shown ? uintBitsToFloat(second.z) * (1.0 + motion.w * spent) : 0.0;
  float angle = turning.x + turning.y * age;
  vec2 far = vec2(corner == 1 || corner == 2, corner >= 2);
  vec2 arm = (shape.xy + far * shape.zw) * size;
  vec2 position = inlay_matrix * vec3(middle + cos(angle) * arm + sin(angle) * vec2(-arm.y, arm.x), 1.0);

  vec4 tint = vec4(uvec4(second.w) >> uvec4(16, 8, 0, 24) & 255u) / 255.0;
  tint = mix(tint, inlay_particles[2], spent * clock.z) * inlay_particles[3];
  tint.a *= 1.0 - spent * clock.w;
  inlay_tint = vec4(tint.rgb * tint.a, tint.a);

  vec2 texel = mix(source.xy, source.zw, far);
  vec4 limits = source + vec4(0.5, 0.5, -0.5, -0.5);
  vec2 pixelsPerTexel =
      abs(shape.zw) * size * vec2(length(inlay_matrix[0]), length(inlay_matrix[1])) / (source.zw - source.xy);
  // As in QuadRenderer, texels that cover whole pixels are put on them.
  bool whole = all(lessThan(abs(pixelsPerTexel - floor(pixelsPerTexel + 0.5)), vec2(1e-5)));
  if (whole && angle == 0.0 && inlay_matrix[0].y == 0.0 && sampling != SMOOTH) {
    vec2 first = inlay_matrix * vec3(middle + shape.xy * size, 1.0);
    position = ceil(first - 0.502) + floor(position - first + 0.5);
  }
  inlay_place(position);
#ifdef FILTERED
  inlay_texel = texel;
  inlay_limits = limits;
  inlay_filter = vec4(sampling == SHARP ? max(pixelsPerTexel, 1.0) : vec2(1.0), 1.0 / inlay_sizes[0]);
#else
  inlay_texel = texel / inlay_sizes[0];
  inlay_limits = limits / inlay_sizes[0].xyxy;
#endif
}
