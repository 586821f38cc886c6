/** The help window. It shows the pages under {@code docs/}, so the manual is written once, and a page for each rule. */
@NullMarked
package org.thinwall.workbench.help;

import org.jspecify.annotations.NullMarked;
