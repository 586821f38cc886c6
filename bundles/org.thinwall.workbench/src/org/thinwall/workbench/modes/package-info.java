/** The Modes view: what is asked of the solver, running it, and its answer as a table and a chart. */
@NullMarked
package org.thinwall.workbench.modes;

import org.jspecify.annotations.NullMarked;
