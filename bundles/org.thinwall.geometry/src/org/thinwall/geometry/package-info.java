/**
 * Vectors, boxes and ray casts against triangles. Lengths are millimetres and angles degrees. Every type here is
 * immutable once built, and may be shared between threads.
 */
@NullMarked
package org.thinwall.geometry;

import org.jspecify.annotations.NullMarked;
