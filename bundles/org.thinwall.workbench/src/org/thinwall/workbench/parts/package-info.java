/** The views that show a part and its results, apart from the 3D view. */
@NullMarked
package org.thinwall.workbench.parts;

import org.jspecify.annotations.NullMarked;
