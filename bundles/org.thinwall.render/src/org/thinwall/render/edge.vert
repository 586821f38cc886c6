// An edge is as present as the more present of its two faces.
uniform samplerBuffer faces;
uniform vec3 ink;
layout(location = 0) in vec4 place;  // x, y, z, and one face's index
layout(location = 1) in vec4 other;  // the other's
out vec4 shade;

void main() {
    float presence = max(texelFetch(faces, int(place.w)).a, texelFetch(faces, int(other.x)).a);
    shade = vec4(ink, 0.8 * presence);
    gl_Position = presence > 0 ? project(place.xyz) : vec4(0, 0, 2, 1);
    gl_ClipDistance[0] = kept(place.xyz);
}
