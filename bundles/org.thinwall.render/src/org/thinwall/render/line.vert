// Widens a line, given once for each of four corners, into a quad. Drivers need not draw wide lines themselves.
uniform float opacity;
layout(location = 0) in vec4 from;  // x, y, z, and the width in pixels
layout(location = 1) in vec4 to;    // x, y, z, and the corner from 0 to 3
layout(location = 2) in vec4 colour;
out vec4 shade;

void main() {
    vec2 run = (project(to.xyz).xy - project(from.xyz).xy) * pixels.xy;
    vec2 along = length(run) < 1e-3 ? vec2(1, 0) : normalize(run);
    float end = to.w < 2 ? -1 : 1;
    float side = mod(to.w, 2) < 1 ? -1 : 1;
    vec3 point = end < 0 ? from.xyz : to.xyz;
    vec2 corner = (end * along + side * vec2(-along.y, along.x)) * from.w * pixels.z / pixels.xy;
    float nearer = 4 * from.w * pixels.z * halfSize.x / pixels.x / halfSize.z;
    shade = vec4(colour.rgb, opacity);
    gl_Position = project(point) + vec4(corner, -nearer, 0);
    gl_ClipDistance[0] = kept(point);
}
