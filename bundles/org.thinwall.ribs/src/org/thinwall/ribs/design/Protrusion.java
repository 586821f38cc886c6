package org.thinwall.ribs.design;

import java.util.Map;
import java.util.Set;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.ProtrusionClass;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/**
 * Something that stands out from the shell, with its class.
 *
 * @param sizes its dimensions in millimetres, by name
 */
public record Protrusion(int id, ProtrusionClass protrusionClass, Set<FaceNode> faces, Map<String, Double> sizes)
        implements Traceable {
    public static final String KIND = "protrusion";

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }
}
