// Hatched, as on a drawing.
out vec4 colour;

void main() {
    bool stroke = mod((gl_FragCoord.x + gl_FragCoord.y) / pixels.z, 8) < 2;
    colour = vec4(vec3(stroke ? 0.25 : 0.93), 1);
}
