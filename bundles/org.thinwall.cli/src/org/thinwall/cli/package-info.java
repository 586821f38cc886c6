/**
 * The command line. docs/commands.md is its contract: results go to standard output, messages to standard error, and
 * the exit status is one of {@link org.thinwall.cli.Exit}.
 */
@NullMarked
package org.thinwall.cli;

import org.jspecify.annotations.NullMarked;
