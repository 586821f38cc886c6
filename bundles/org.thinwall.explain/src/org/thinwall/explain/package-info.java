/**
 * Leads from a result to the decisions behind it. The workbench and {@code thinwall explain} both ask {@link
 * org.thinwall.explain.Provenance}, so they give the same answer.
 *
 * <p>It holds no code for any one algorithm, and looks for a result's decisions in this order:
 *
 * <ol>
 *   <li>Those that the stage named, with {@code Recorder.attribute} or by giving the result a label.
 *   <li>For a problem: the failed check at its place ({@code FailedChecks}).
 *   <li>For any other finding: the decisions of its stage on it, and on its faces ({@code StageDecisions}).
 *   <li>The decisions of its stage that draw something at its place. That is all there is for a mesh element.
 *   <li>The decisions of its stage on the part as a whole.
 * </ol>
 *
 * <p>Only the first is certain, and the answer says which it is. For a problem, the tests that the same faces failed
 * earlier follow ({@code EarlierFailures}).
 */
@NullMarked
package org.thinwall.explain;

import org.jspecify.annotations.NullMarked;
