package org.thinwall.sheets;

import java.util.List;
import org.thinwall.sheets.pairs.FacePair;

/** The face pairs of a part, which the stage {@code pairs} provides to later stages. */
public record FacePairs(List<FacePair> all) {}
