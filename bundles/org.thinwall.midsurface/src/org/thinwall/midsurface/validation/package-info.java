/**
 * Validates a mid-surface against its B-rep solid: by counting entities, after Kulkarni et al., and by casting rays. It
 * takes nothing on trust from the construction, so it serves for the surfaces of any program. Each fault has a point.
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.midsurface.validation.Validation} runs them, and {@code CountPredictions} steps 2 to 5.
 *
 * <ol>
 *   <li>Cellular decomposition (2.2): {@code CellDecomposition} takes a solid cell for each area of a face pair, an
 *       interface cell where they touch, and a hole cell for each through hole.
 *   <li>Normalisation (ours): {@code NormalisedBrep} joins the faces and edges that a CAD system has split.
 *   <li>Assumptions (ours): {@code CountAssumptions} tells from the solid alone whether its cells are clean, and
 *       whether it is built like sheet metal. A prediction decides only then, and a {@code CountNote} says so.
 *   <li>Solid to mid-surface, or dimension reduction (3.1, equations 5 to 8): {@code CellDecomposition} predicts the
 *       faces, edges and vertices of the surface.
 *   <li>Mid-surface to solid, or dimension addition (3.2, equations 9 to 12): {@code EntityClassifier} sorts the
 *       surface's entities into the classes of figure 4, and their {@code Census} predicts those of the solid.
 *   <li>Geometry (ours): {@code GeometricValidation} finds where the surface is off centre, missing, doubled or open,
 *       with the rays of a {@code Gauge}.
 *   <li>Euler-Poincaré (2.1, equations 3 and 4, in place of 13): the {@code BettiNumbers} of the surface must be those
 *       of the solid.
 *   <li>Material left out (ours): {@code LeftOutMaterial} finds the faces of the solid that lie far from the
 *       {@code ThickenedSurface}.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>The counts are not exact for fillets, chamfers, steps, tubes or ribs that end on a wall. They are then shown,
 *       and decide nothing.
 *   <li>Rays sample the tessellation, so a fault smaller than a few squares of the wall thickness can pass.
 * </ul>
 */
@NullMarked
package org.thinwall.midsurface.validation;

import org.jspecify.annotations.NullMarked;
