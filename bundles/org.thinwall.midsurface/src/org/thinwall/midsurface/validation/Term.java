package org.thinwall.midsurface.validation;

import java.util.List;
import org.thinwall.trace.Figure;

/** A term of Kulkarni's equations, such as e_s, with its count and the entities that it counts. */
public record Term(String symbol, String meaning, int count, List<Figure> entities) {}
