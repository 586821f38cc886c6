// Each face has one texel: its colour, with alpha 1 if it is solid, 0 if hidden, and between for a ghost.
uniform samplerBuffer faces;
uniform float wanted;  // the alpha of the faces to draw, or -1 for all
layout(location = 0) in vec4 place;  // x, y, z, and the face's index
layout(location = 1) in vec4 normal;
out vec4 shade;

void main() {
    vec4 face = texelFetch(faces, int(place.w));
    vec3 lamp = normalize(back + 0.55 * up + 0.35 * right);
    float light = dot(normal.xyz, normal.xyz) < 0.5 ? 0.8 : 0.58 + 0.36 * abs(dot(normal.xyz, lamp)) + 0.12 * abs(dot(normal.xyz, back));
    shade = vec4(face.rgb * light, face.a);
    gl_Position = wanted < 0 || abs(face.a - wanted) < 0.05 ? project(place.xyz) : vec4(0, 0, 2, 1);
    gl_ClipDistance[0] = kept(place.xyz);
}
