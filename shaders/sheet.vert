#version 330 core
// One rectangle, as a strip of four corners, with no vertex buffer.

uniform vec4 place;   // left, top, right, bottom, in device pixels from the top left
uniform vec2 screen;

void main() {
    vec2 corner = mix(place.xy, place.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
    gl_Position = vec4((corner / screen * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
