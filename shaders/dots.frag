#version 330 core
// A round or square handle with a rim.

uniform float size;
uniform float rim_width;
uniform bool square;
uniform vec4 face;
uniform vec4 rim;
out vec4 color;

void main() {
    vec2 offset = abs(gl_PointCoord - 0.5) * (size + 2.0);
    float inside = size / 2.0 - (square ? max(offset.x, offset.y) : length(offset));
    vec4 outer = vec4(rim.rgb, 1.0) * rim.a, inner = vec4(face.rgb, 1.0) * face.a;
    color = mix(outer, inner, clamp(inside - rim_width + 0.5, 0.0, 1.0)) * clamp(inside + 0.5, 0.0, 1.0);
}
