/** What the stage {@code regions} needs of the kernel to cut a part step by step. It is no API. */
@NullMarked
package org.thinwall.kernel.local;

import org.jspecify.annotations.NullMarked;
