/**
 * Face types of a thin shell, after Putrayudanto et al. (2023), section 4.
 *
 * <p>{@link org.thinwall.faces.FaceStage} reads like the paper's figure 4. Its steps run the paper's rules (package
 * {@code paper}). Unless {@code ownRules} is off, their answers are only proposals: two votes (package {@code vote})
 * weigh them with our own measurements (package {@code evidence}), and settle each face's side and then its type. All
 * work on one {@link org.thinwall.faces.shell.Shell}. The result is a {@code ShellResult} in the model.
 */
@NullMarked
package org.thinwall.faces;

import org.jspecify.annotations.NullMarked;
