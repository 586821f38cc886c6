/** Measures distances, angles and wall thicknesses at points that are picked on a part. It knows no widget. */
@NullMarked
package org.thinwall.workbench.measure;

import org.jspecify.annotations.NullMarked;
