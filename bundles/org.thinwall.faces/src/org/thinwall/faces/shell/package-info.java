/** The part seen as a shell: its wall thickness, the way it opens, and the labels that the rules work on. */
@NullMarked
package org.thinwall.faces.shell;

import org.jspecify.annotations.NullMarked;
