/**
 * Turns a CAD file into a study: reads it, and runs the stages in order.
 *
 * <p>An {@link org.thinwall.analysis.Analyzer} does that here or in a worker process. Either way the run reports
 * each part, piece of trace and result as it comes, so a worker that dies loses only what it had not done.
 */
@NullMarked
package org.thinwall.analysis;

import org.jspecify.annotations.NullMarked;
