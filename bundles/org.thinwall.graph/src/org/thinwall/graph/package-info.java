/**
 * The attributed adjacency graphs (AAG) of a B-rep solid, which every later stage reads (Lai et al., 4.1; Putrayudanto
 * et al., 3).
 *
 * <p>{@link org.thinwall.graph.GraphStage} provides a {@link org.thinwall.graph.PartGraph}, in which every face has a
 * surface type and every edge a convexity. Later stages must treat it as read-only. Everything is judged from normals
 * and curvatures, sampled at the probes of a face and the stations of a coedge. The surface type that the file stores
 * is never used, so a planar spline is a plane.
 *
 * <h2>Steps</h2>
 *
 * <ol>
 *   <li>{@code SurfaceClassifier} gives each face its surface type (Lai et al., table 2).
 *   <li>{@code ConvexityClassifier} gives each edge its angle and its convexity type (table 1).
 *   <li>{@code SplitGroupFinder} groups the pieces of one plane, surface or curve (4.1).
 *   <li>{@code BlendFinder} finds the fillets of edges and vertices. The papers only name this step, so its rules are
 *       ours.
 *   <li>{@code VirtualLoopFinder} finds the single and the virtual loops (4.1).
 *   <li>{@code HoleFinder} finds through and blind holes, and {@code HoleMouthFinder} adds their chamfers, fillets and
 *       counterbores. These rules are ours too.
 *   <li>{@code Rays} casts a ray into the material from each probe, to find the opposite face.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>A face that the kernel cannot tessellate has no probes. It stays free-form, and the result is partial.
 *   <li>An edge has one convexity, from its median angle, even if it is convex at one end and concave at the other.
 *   <li>A fillet wider than {@code maxFilletRadius} is no blend, and a window longer round than
 *       {@code maxHolePerimeter} is no hole. Chamfers are not blends here: the stage {@code faces} finds them.
 * </ul>
 */
@NullMarked
package org.thinwall.graph;

import org.jspecify.annotations.NullMarked;
