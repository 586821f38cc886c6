/**
 * Our own rules, which review the paper's answers by what lies behind each face.
 *
 * <p>A skin has the other skin behind it, and a protrusion has itself. The review first settles the sides, then gives
 * each face a {@link org.thinwall.faces.review.Role}, and lastly holds the paper's types against those roles. It
 * reasons about plain faces, as if no edge were rounded; a blend follows the faces that it blends.
 */
@NullMarked
package org.thinwall.faces.review;

import org.jspecify.annotations.NullMarked;
