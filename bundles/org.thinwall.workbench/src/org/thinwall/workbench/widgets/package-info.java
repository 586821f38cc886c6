/** The few controls that several views are made of. They show users' text as text, and know nothing of the session. */
@NullMarked
package org.thinwall.workbench.widgets;

import org.jspecify.annotations.NullMarked;
