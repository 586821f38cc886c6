/**
 * Rules, and the record of every decision taken with them.
 *
 * <p>An algorithm decides by asking a {@link org.thinwall.trace.Recorder}, which writes each event as it answers. A
 * {@link org.thinwall.trace.Trace} reads those bytes back. They describe themselves, with each rule's sentence and
 * each label's colour, so a reader needs no code of the algorithm. They hold no time and no address, so equal runs
 * give equal bytes. A stream that was cut off reads up to its last whole event.
 */
@NullMarked
package org.thinwall.trace;

import org.jspecify.annotations.NullMarked;
