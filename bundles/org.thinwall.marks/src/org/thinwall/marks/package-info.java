/**
 * What people say about results: making marks, finding their faces again, and scoring a run against them.
 *
 * <p>A {@code Review} is treated as a value: each edit gives a new one. A mark holds the geometry of its face, and no
 * operation here drops a mark or gives it to another face. A mark whose face is gone is an orphan until that returns.
 */
@NullMarked
package org.thinwall.marks;

import org.jspecify.annotations.NullMarked;
