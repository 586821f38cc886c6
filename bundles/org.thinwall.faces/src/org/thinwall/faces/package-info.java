/**
 * Face types of a thin shell, after Putrayudanto et al. (2023), section 4.
 *
 * <p>{@link org.thinwall.faces.FaceStage} reads like the paper's figure 4. Each of its steps runs the paper's rules
 * (package {@code paper}) and then, unless {@code ownRules} is off, our review of them (package {@code review}). Both
 * work on one {@link org.thinwall.faces.shell.Shell}. The result is a {@code ShellResult} in the model.
 */
@NullMarked
package org.thinwall.faces;

import org.jspecify.annotations.NullMarked;
