/**
 * Lays a blank midway between each face pair, larger than it needs to be, has the kernel split the blanks with each
 * other and with the solid, and keeps the fragments that belong to a wall.
 */
@NullMarked
package org.thinwall.midsurface.construction;

import org.jspecify.annotations.NullMarked;
