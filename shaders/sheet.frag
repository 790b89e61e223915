#version 330 core
// Shows a tile of a Paper: zoomed, over a checkerboard where it is transparent, and with the pixel grid.

uniform sampler2D paper;
uniform vec2 screen;
uniform vec2 origin;    // the paper's top left corner, in device pixels
uniform vec2 first;     // the tile's first texel, counted from that corner
uniform float zoom;     // device pixels across one texel
uniform float checker;  // the side of a checkerboard square, or 0 to blend with what is behind
uniform float grid;     // the opacity of the pixel grid
out vec4 color;

vec4 premultiplied(vec2 at) {
    vec4 texel = textureLod(paper, (at - first) / vec2(textureSize(paper, 0)), 0.0);
    return vec4(texel.rgb * texel.a, texel.a);
}

void main() {
    vec2 device = vec2(gl_FragCoord.x, screen.y - gl_FragCoord.y) - origin;
    vec2 at = device / zoom;
    if (zoom >= 1.0) {
        // Pixels stay square; only a device pixel astride two of them mixes them.
        vec2 seam = floor(at + 0.5);
        color = premultiplied(seam + clamp((at - seam) * zoom, -0.5, 0.5));
    } else {
        // Average what falls on this device pixel, so that thin lines do not drop out.
        int taps = int(min(ceil(1.0 / zoom), 4.0));
        color = vec4(0.0);
        for (int i = 0; i < taps * taps; i++) {
            vec2 offset = (vec2(i % taps, i / taps) + 0.5) / float(taps) - 0.5;
            color += premultiplied(at + offset / zoom) / float(taps * taps);
        }
    }
    if (checker > 0.0) {
        vec2 square = floor(device / checker);
        color += vec4(vec3(1.0 - 0.13 * mod(square.x + square.y, 2.0)), 1.0) * (1.0 - color.a);
    }
    if (any(lessThan(fract(at) * zoom, vec2(1.0)))) {
        color = mix(color, vec4(0.5, 0.5, 0.5, 1.0), grid);
    }
}
