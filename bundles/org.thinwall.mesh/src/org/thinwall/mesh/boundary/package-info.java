/**
 * Meshes the boundary of a solid with triangles, so that both sides of each wall have the same ones. It works on a copy
 * of the tessellation (virtual topology): the B-rep is only read, and no Boolean is needed.
 *
 * <p>It promises a closed surface whose nodes lie on the B-rep, except where detail was suppressed. Every edit is
 * local, and {@code EditValidator} refuses one that would stray from the B-rep or make the surface cross itself.
 *
 * <ol>
 *   <li>{@code FaceMesh} redoes the faces that the kernel could not tessellate, and {@code InnerDetails} leaves out
 *       lettering and tiny holes.
 *   <li>{@code WallFacePairs} finds the pairs of faces with a wall between them. Tolerances scale with the local wall.
 *   <li>{@code TessellationWelder} joins the faces into one surface, and {@code FeatureEdges} marks the edges to
 *       follow.
 *   <li>{@code Simplifier} collapses short edges and narrow faces, and {@code IntersectionRemover} parts triangles that
 *       cross.
 *   <li>{@code SizeRefinement} makes the size field fine at notches, tight curves and narrow faces.
 *   <li>{@code NodeLayout} places the nodes: at corners, along feature lines, then in rows across the faces.
 *       {@code OppositeNodes} gives each a partner through its wall. The vertices of the tessellation are then removed.
 *   <li>{@code WallTriangleMatcher} flips edges until the triangles of partners agree.
 * </ol>
 *
 * <p>It finds no wall where the two sides are over 35 degrees from parallel, or over four nominal walls apart. It fails
 * if the tessellations of the faces do not close up.
 */
@NullMarked
package org.thinwall.mesh.boundary;

import org.jspecify.annotations.NullMarked;
