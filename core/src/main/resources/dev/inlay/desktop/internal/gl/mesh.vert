// Places one corner of a mesh that stays on the GPU.

layout(location = 0) in vec4 inlay_corner;

uniform vec2 inlay_offset;
uniform vec2 inlay_sizes[1];

void main() {
  inlay_place(inlay_matrix * vec3(inlay_corner.xy + inlay_offset, 1.0));
#ifdef FILTERED
  inlay_texel = inlay_corner.zw;
#else
  inlay_texel = inlay_corner.zw / inlay_sizes[0];
#endif
#ifdef MATERIAL
  inlay_uv = inlay_corner.zw / inlay_sizes[0];
  inlay_source = vec4(0.0, 0.0, inlay_sizes[0]);
#endif
}
