package org.thinwall.sheets;

import java.util.List;
import org.thinwall.sheets.pairs.FacePair;

/** What the stage {@code pairs} leaves for later stages. */
public record FacePairs(List<FacePair> all) {}
