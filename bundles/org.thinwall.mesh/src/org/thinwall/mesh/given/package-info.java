/**
 * Reads a shell mesh that another tool has made, so that the gate can check it against the solid.
 */
@NullMarked
package org.thinwall.mesh.given;

import org.jspecify.annotations.NullMarked;
