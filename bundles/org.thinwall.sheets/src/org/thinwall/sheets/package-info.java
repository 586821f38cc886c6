/**
 * Thin-sheet decomposition after Sun et al., section 2: finds the thin sheets and long-slender regions of a B-rep
 * solid, and the faces that will cut them out. Nothing is cut here.
 *
 * <ol>
 *   <li>{@link org.thinwall.sheets.PairStage} finds the face pairs (2.1) and their matching topologies (2.2), in the
 *       package {@code pairs}.
 *   <li>{@link org.thinwall.sheets.SheetStage} builds the cutting faces (2.3), in the package {@code cutting}.
 *   <li>The bundle {@code org.thinwall.regions} partitions the solid with them.
 * </ol>
 *
 * <p>A <em>wall</em> is always the thin layer of material between the two faces of a pair. The paper's "wall face",
 * which links those two faces at a rim or a hole, is called a capping face here. Its "wall edge" is a line through the
 * wall from side 1 to side 2.
 */
@NullMarked
package org.thinwall.sheets;

import org.jspecify.annotations.NullMarked;
