/**
 * Face pairs and their matching topologies (Sun et al., 2.1 and 2.2).
 *
 * <p>All outlines of a pair lie in the chart of its side 1, and run with their area on the left. The material between
 * the sides of one pair belongs to no other.
 */
@NullMarked
package org.thinwall.sheets.pairs;

import org.jspecify.annotations.NullMarked;
