/**
 * Makes the shell mesh of a part.
 *
 * <p>It promises one thickness for each constant wall, nodal thicknesses on a taper, and about the solid's mass.
 *
 * <ol>
 *   <li>{@code ShellMesher} picks the route: the exact mid-surface if that is valid, and else the chordal surface. The
 *       paver meshes either.
 *   <li>{@code SectionGauge} measures the material that each element stands for.
 *   <li>{@code MassBalance} takes out the mass that is counted twice at junctions, if that is much.
 *   <li>{@code ThicknessAssignment} merges near values, and gives the nodes of tapers theirs.
 *   <li>{@code ShellBuilder} adds the mid-side nodes, and mends elements that a solver would stumble on.
 * </ol>
 *
 * <p>Shells are too soft where junctions and lumps are large against the spans between them, since they bend right up
 * to the middle of a joint. The status says so if most of the volume lies there.
 */
@NullMarked
package org.thinwall.mesh.shell;

import org.jspecify.annotations.NullMarked;
