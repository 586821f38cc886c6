/**
 * Modal analysis, for the command line and the workbench alike.
 *
 * <p>A {@link org.thinwall.export.modal.ModalAnalysis} says what is asked, and solves any mesh for it with CalculiX. It
 * gives no frequency if the solver finds other rigid-body modes than the supports allow.
 * {@link org.thinwall.export.modal.Tetrahedra} makes the meshes that ours is compared with.
 */
@NullMarked
package org.thinwall.export.modal;

import org.jspecify.annotations.NullMarked;
