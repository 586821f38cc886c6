package org.thinwall.midsurface.validation;

import java.util.List;
import org.thinwall.trace.Figure;

/** A term of an equation, with the lines of the entities that it counts. */
public record Term(String symbol, String meaning, int count, List<Figure> entities) {}
