/**
 * What all steps of the face stage share. {@code ThinWallCheck} and {@code OpeningFinder} establish what the paper
 * assumes: a thin part that opens towards +Z. {@code ThinShell} then holds the part in its {@code OpeningFrame}, with
 * its {@code WallThickness}, the paper's {@code ProjectingLines}, and the labels given so far.
 */
@NullMarked
package org.thinwall.faces.shell;

import org.jspecify.annotations.NullMarked;
