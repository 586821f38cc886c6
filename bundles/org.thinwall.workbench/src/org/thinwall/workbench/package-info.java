/**
 * The e4 application: its life cycle, its menus and the state that all views share.
 *
 * <p>Views know nothing of each other. Each reads the {@link org.thinwall.workbench.Session}, changes it, and hears
 * when it has changed. All of that happens on the display's thread; what takes time goes through the
 * {@link org.thinwall.workbench.Loader}.
 */
@NullMarked
package org.thinwall.workbench;

import org.jspecify.annotations.NullMarked;
