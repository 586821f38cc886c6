/**
 * The files that Thinwall writes: the study and the report. docs/formats.md is their contract. A file is replaced
 * whole or not at all, and a failure is a {@link org.thinwall.exchange.FileException} that users can read.
 */
@NullMarked
package org.thinwall.exchange;

import org.jspecify.annotations.NullMarked;
