package org.thinwall.tests;

import java.util.Set;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceType;

/** A shell made from a seed, open towards +Z, with the type of every face known by construction. */
interface Generated {
    /** The DRAW script that makes it. */
    String script();

    /** The types that are right for a face of the upright shell. */
    Set<FaceType> types(Face face);
}
