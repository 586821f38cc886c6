package org.thinwall.kernel;

/** How a face is written to STEP: its name, of one line, and its colour as 0xRRGGBB. */
public record FaceStyle(String name, int rgb) {}
