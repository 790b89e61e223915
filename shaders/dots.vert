#version 330 core
// Handles, one point each.

layout(location = 0) in vec2 center;  // in device pixels from the top left
uniform vec2 screen;
uniform float size;

void main() {
    gl_Position = vec4((center / screen * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    gl_PointSize = size + 2.0;
}
