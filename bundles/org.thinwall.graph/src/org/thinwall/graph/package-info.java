/**
 * What every paper asks of a part: the attributed adjacency graphs of its edges and faces, groups, loops, blends and
 * holes (Lai et al., 4.1; Putrayudanto et al., 3), and what lies behind each face.
 *
 * <p>All is judged by measured normals and curvatures, never by the stored type of a surface. The papers only name
 * fillet, hole and loop recognition, so those rules are ours. {@link org.thinwall.graph.GraphStage} leaves a
 * {@link org.thinwall.graph.PartGraph} for later stages, which must treat it as read-only.
 */
@NullMarked
package org.thinwall.graph;

import org.jspecify.annotations.NullMarked;
