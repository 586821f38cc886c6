/** Writes meshes for solvers and viewers, and runs CalculiX on them. Nodes and elements are counted from 1. */
@NullMarked
package org.thinwall.export.mesh;

import org.jspecify.annotations.NullMarked;
