#version 330 core
// Shared by all shaders: the camera, and the section plane.
uniform vec3 target, right, up, back;
uniform vec3 halfSize;  // millimetres from the middle of the picture to its side and its top, and the depth in view
uniform vec3 pixels;    // width, height, and device pixels per pixel
uniform vec3 cutNormal;
uniform float cutOffset;

vec4 project(vec3 point) {
    vec3 offset = point - target;
    return vec4(vec3(dot(offset, right), dot(offset, up), -dot(offset, back)) / halfSize, 1);
}

// Negative where the section cuts a point away.
float kept(vec3 point) {
    return cutOffset - dot(point, cutNormal);
}
