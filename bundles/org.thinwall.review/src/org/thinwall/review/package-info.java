/**
 * The Review perspective: a folder of parts, marking their faces, scoring against the marks, and exporting.
 *
 * <p>Every edit goes through the workbench's {@code Marking}, so it can be undone and survives a crash.
 */
@NullMarked
package org.thinwall.review;

import org.jspecify.annotations.NullMarked;
