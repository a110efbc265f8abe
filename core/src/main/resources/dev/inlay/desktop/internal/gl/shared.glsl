// What passes between the two stages. Each program is compiled with only the features that its
// draw uses, because a software rasteriser pays for every line on every pixel.

#ifdef VERTEX
#define PASSED out
#else
#define PASSED in
#endif

// In texels if FILTERED, else from 0 to 1.
PASSED vec2 inlay_texel;

#ifdef MESH
uniform vec4 inlay_tint;
uniform vec4 inlay_filter;
#else
// The middles of the outermost texels. Sampling stays within them, so nothing bleeds in.
flat PASSED vec4 inlay_limits;
#ifdef TRIANGLES
PASSED vec4 inlay_tint;
#else
flat PASSED vec4 inlay_tint;
#endif
#ifdef FILTERED
// How steeply one texel gives way to the next (0 for nearest), and one over the texture's size.
flat PASSED vec4 inlay_filter;
#endif
#endif

#if TEXTURES > 1
flat PASSED int inlay_slot;
#endif
#ifdef CLIPPED
PASSED vec2 inlay_position;
#endif
#ifdef MATERIAL
PASSED vec2 inlay_uv;
flat PASSED vec4 inlay_source;
#endif

#ifdef VERTEX
uniform mat3x2 inlay_matrix;
uniform vec4 inlay_projection;

void inlay_place(vec2 position) {
  gl_Position = vec4(position * inlay_projection.xy + inlay_projection.zw, 0.0, 1.0);
#ifdef CLIPPED
  inlay_position = position;
#endif
}
#endif
#undef PASSED
