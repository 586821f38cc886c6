/**
 * The binding of the native library. The build generates its class {@code Occt} from the headers in {@code native/api},
 * which are the only description of what passes between Java and C++. The package is not exported.
 */
@NullMarked
package org.thinwall.kernel.occt;

import org.jspecify.annotations.NullMarked;
