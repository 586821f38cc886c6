/**
 * The 3D view. Pictures are made on a thread of their own, from an immutable {@link
 * org.thinwall.workbench.view.Snapshot}.
 */
@NullMarked
package org.thinwall.workbench.view;

import org.jspecify.annotations.NullMarked;
