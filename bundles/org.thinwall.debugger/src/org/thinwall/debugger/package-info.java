/**
 * The views that step through a trace and question it. They show events, rules, labels and settings as the trace and
 * the study describe them, and hold no code for any one algorithm.
 */
@NullMarked
package org.thinwall.debugger;

import org.jspecify.annotations.NullMarked;
