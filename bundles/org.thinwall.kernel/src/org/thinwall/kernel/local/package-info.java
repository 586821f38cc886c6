/**
 * What the stage {@code regions} needs of the kernel to cut a part step by step, and the stage {@code midsurface} to
 * trim patches at their junctions. It is no API.
 */
@NullMarked
package org.thinwall.kernel.local;

import org.jspecify.annotations.NullMarked;
