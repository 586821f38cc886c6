/**
 * OpenCascade, behind a few bulk calls. A bad file can crash the process that reads it, so use this package in a
 * worker only.
 */
@NullMarked
package org.thinwall.kernel;

import org.jspecify.annotations.NullMarked;
