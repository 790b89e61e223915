#version 330 core
// A round or square handle with a border.

uniform float size;
uniform float border_width;
uniform bool square;
uniform vec4 face;
uniform vec4 border;
out vec4 color;

void main() {
    vec2 offset = abs(gl_PointCoord - 0.5) * (size + 2.0);
    float inside = size / 2.0 - (square ? max(offset.x, offset.y) : length(offset));
    vec4 outer = vec4(border.rgb, 1.0) * border.a, inner = vec4(face.rgb, 1.0) * face.a;
    color = mix(outer, inner, clamp(inside - border_width + 0.5, 0.0, 1.0)) * clamp(inside + 0.5, 0.0, 1.0);
}
