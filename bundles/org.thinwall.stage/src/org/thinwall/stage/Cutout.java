package org.thinwall.stage;

import java.util.List;
import java.util.function.Predicate;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;

/**
 * A region that a stage wants cut out of the part.
 *
 * @param inside a point well within it
 * @param volume roughly what it should hold
 * @param faces those that part it from the rest, together with those of its neighbours
 * @param holds tells of a point whether it is surely within
 */
public record Cutout(
        Subject subject, Vec3 inside, double volume, List<? extends CuttingFace> faces, Predicate<Vec3> holds) {
    public Cutout(Subject subject, Vec3 inside, double volume, List<? extends CuttingFace> faces) {
        this(subject, inside, volume, faces, point -> false);
    }

    public List<Figure> figures() {
        return figuresOf(faces);
    }

    /** How some cutting faces are drawn. */
    public static List<Figure> figuresOf(List<? extends CuttingFace> faces) {
        return faces.stream()
                .flatMap(face -> face.facets().stream()
                        .map(facet ->
                                face instanceof Slice ? Figure.face(facet.outline()) : Figure.loop(facet.outline())))
                .toList();
    }
}
