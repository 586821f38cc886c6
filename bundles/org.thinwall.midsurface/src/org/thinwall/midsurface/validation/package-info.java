/**
 * Holds a surface against its solid: by counting, after Kulkarni et al., section 3, and by casting rays. It takes
 * nothing on trust from the construction, so it serves for the surfaces of any program.
 *
 * <ol>
 *   <li>{@code Assumptions} tells from the solid alone whether its {@code Cells} are clean, and whether it is built
 *       like sheet metal.
 *   <li>{@code Predictions} predicts the entities of the surface from the cells, and those of the solid from the {@code
 *       Classification} of the surface. Both sides are normalised by {@code Topology}. A prediction decides where its
 *       assumptions hold, and a {@code Note} says whether they do.
 *   <li>{@code Inspection} measures with rays where the surface is off centre, missing, doubled or open.
 *   <li>The {@code Betti} numbers of the surface must be those of the solid.
 *   <li>{@code LeftOut} starts from the faces of the solid, and finds the material that no face stands for.
 * </ol>
 */
@NullMarked
package org.thinwall.midsurface.validation;

import org.jspecify.annotations.NullMarked;
