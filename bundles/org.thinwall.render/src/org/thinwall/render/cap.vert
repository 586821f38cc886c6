// The section plane, as a quad that fills the picture.
void main() {
    vec2 corner = vec2(gl_VertexID % 2, gl_VertexID / 2) * 2 - 1;
    vec3 point = target + corner.x * halfSize.x * right + corner.y * halfSize.y * up;
    gl_Position = project(point + back * kept(point) / dot(back, cutNormal));
    gl_ClipDistance[0] = 1;
}
