package org.thinwall.stage;

import java.util.Map;
import org.thinwall.model.study.FaceType;

/** The face types that people have marked, by the ids of the faces. A stage can require them from its context. */
public record Corrections(Map<Integer, FaceType> types) {}
