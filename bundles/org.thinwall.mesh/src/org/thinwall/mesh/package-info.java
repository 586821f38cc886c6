/**
 * The stages that mesh a part with solid elements or with shells. Whatever a stage makes passes through the gate, which
 * sets its status.
 */
@NullMarked
package org.thinwall.mesh;

import org.jspecify.annotations.NullMarked;
