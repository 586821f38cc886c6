/**
 * The rules of Putrayudanto et al., section 4, in the paper's order. Where its text is wrong or silent, the comment
 * beside the rule says how we read it.
 */
@NullMarked
package org.thinwall.faces.paper;

import org.jspecify.annotations.NullMarked;
