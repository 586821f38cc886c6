package org.thinwall.ribs.decomposition;

import java.util.List;

/** A closed loop of a piece's outline, as its stretches in order. */
record OutlineLoop(List<OutlineStretch> stretches) {}
