/**
 * What people say about results: making marks, finding their faces again, and scoring a run against them.
 *
 * <p>A {@code Review} is treated as a value: each edit gives a new one. A mark holds the geometry of its face, and no
 * operation here drops a mark or gives it to another face. A mark whose face is gone is an orphan until that returns.
 *
 * <p>A review also holds the analyst's choices for the mesh, such as names of faces. They last as marks do, and are not
 * scored. A choice on a patch of the mid-surface holds a point of it, since patches have no lasting number.
 */
@NullMarked
package org.thinwall.marks;

import org.jspecify.annotations.NullMarked;
