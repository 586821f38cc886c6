/**
 * The questions that the debugger and the command line ask of a trace: why, why not, how close, what differs, and
 * where to step next. They read the trace alone, so they work for any algorithm that records into one.
 */
@NullMarked
package org.thinwall.trace.query;

import org.jspecify.annotations.NullMarked;
