/**
 * Draws a solid offscreen with JOGL, and answers picks. A {@link org.thinwall.render.Look} says how each face and
 * edge is to appear, so this package knows no algorithm and no window system. It needs an X display with OpenGL 3.3.
 */
@NullMarked
package org.thinwall.render;

import org.jspecify.annotations.NullMarked;
