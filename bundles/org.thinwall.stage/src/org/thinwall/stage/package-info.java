/**
 * The contract between an algorithm and the rest of Thinwall. An algorithm implements
 * {@link org.thinwall.stage.Stage} and lists itself in its bundle's {@code META-INF/services}. It is given a solid,
 * settings and a recorder, and knows nothing of files, processes or windows.
 */
@NullMarked
package org.thinwall.stage;

import org.jspecify.annotations.NullMarked;
