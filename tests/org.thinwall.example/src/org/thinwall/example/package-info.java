/** A stage that no other bundle knows of. The tests run it, and docs/adding-a-stage.md walks through it. */
@NullMarked
package org.thinwall.example;

import org.jspecify.annotations.NullMarked;
