package org.thinwall.stage;

import java.nio.file.Path;
import java.util.Optional;

/** The file of a mid-surface that the user wants validated, if there is one. A stage can require it. */
public record GivenSurface(Optional<Path> file) {}
