/** What a designer asks of the ribs and the other protrusions: their class, their size, and whether they mould well. */
@NullMarked
package org.thinwall.ribs.design;

import org.jspecify.annotations.NullMarked;
