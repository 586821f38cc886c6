/**
 * Brings the names of faces and the analyst's choices into a mesh, whichever mesher made it.
 *
 * <ol>
 *   <li>Before meshing, {@code FaceChoices} tells the meshers which faces to keep and where to be finer.
 *   <li>{@code PatchChoices} leaves out patches of a finished shell mesh, or gives them another thickness.
 *   <li>{@code MeshSkin} finds the face of the part under each free side of an element. For that a shell is given its
 *       thickness, so that its front and back lie on the two skins of its wall, and a free edge lies on the rim.
 *   <li>{@code NamedSets} gathers the sides and nodes of each name. The nearest ones stand for a face that has none.
 *   <li>{@code FaceChoices} checks that the meshers have obeyed.
 * </ol>
 *
 * <p>A choice that could not be followed makes the mesh partial.
 */
@NullMarked
package org.thinwall.mesh.choices;

import org.jspecify.annotations.NullMarked;
