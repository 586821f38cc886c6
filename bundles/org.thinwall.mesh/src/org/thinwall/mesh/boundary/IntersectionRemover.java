package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/**
 * Parts the triangles that cross each other, since no elements can fill a surface that does. The tessellation has such
 * places where a wall runs out to a knife edge, and where the faces of the B-rep overlap within their tolerance.
 */
final class IntersectionRemover {
    private static final Rule IS_PARTED = Rule.ours(
            "mesh.untangle",
            "Where boundary triangles intersect, a vertex is moved or merged, or an edge is flipped, if "
                    + "that leaves fewer intersections.");

    private static final int ROUNDS = 8;
    /** The steps that a vertex is moved by, in local thicknesses. */
    private static final List<Double> STEPS = List.of(0.02, 0.06, 0.15, 0.4);

    private final SkinMesh surface;
    private final SkinEditor editor;
    private final Recorder trace;

    IntersectionRemover(MeshingContext work, Recorder trace) {
        surface = work.surface();
        editor = new SkinEditor(surface, this::allows, work.sizes());
        this.trace = trace;
    }

    void untangle() {
        List<SkinTriangle> suspects = surface.triangles();
        for (int round = 0; round < ROUNDS && !suspects.isEmpty(); round++) {
            Set<SkinVertex> corners = new LinkedHashSet<>();
            suspects.stream().filter(this::crosses).forEach(triangle -> corners.addAll(triangle.corners()));
            Set<SkinVertex> near = new LinkedHashSet<>();
            corners.forEach(corner -> near.addAll(corner.neighbours()));
            boolean changed = false;
            for (SkinVertex vertex : corners) {
                List<Figure> crossing = vertex.star.stream()
                        .filter(this::crosses)
                        .map(SkinTriangle::figure)
                        .toList();
                if (!crossing.isEmpty()) {
                    changed |= trace.check(IS_PARTED, Subject.PART)
                            .is("an edit leaves fewer intersections", mend(vertex))
                            .drawing(crossing)
                            .passes();
                }
            }
            suspects = changed
                    ? near.stream()
                            .flatMap(vertex -> vertex.star.stream())
                            .distinct()
                            .toList()
                    : List.of();
        }
    }

    private boolean crosses(SkinTriangle triangle) {
        return surface.crossings(triangle, List.of()) > 0;
    }

    /** The edits that change the shape least are tried first. */
    private boolean mend(SkinVertex vertex) {
        List<SkinVertex> neighbours = vertex.neighbours();
        for (SkinVertex other : neighbours) {
            if (editor.flip(new SkinEdge(vertex, other), STEPS.get(2))) {
                return true;
            }
        }
        for (double step : STEPS) {
            for (Vec3 direction : directions(vertex)) {
                if (editor.move(vertex, vertex.point.plus(direction.times(step * vertex.scale)), 1)) {
                    vertex.home = vertex.point;
                    vertex.merged = true;
                    return true;
                }
            }
            for (SkinVertex other : neighbours) {
                if (editor.collapse(vertex, other, other.point, step)) {
                    other.merged = true;
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Vec3> directions(SkinVertex vertex) {
        Vec3 centre =
                Vec3.mean(vertex.neighbours().stream().map(other -> other.point).toList());
        List<Vec3> directions =
                new ArrayList<>(List.of(centre.minus(vertex.point).unit()));
        for (Sector sector : Sector.around(vertex)) {
            directions.add(sector.normal());
            directions.add(sector.normal().negated());
        }
        return directions;
    }

    /** The slack is how far the surface may move, in local thicknesses. */
    private boolean allows(List<SkinTriangle> removed, List<SkinTriangle> added, Vec3 lost, double slack) {
        double reach = slack * added.get(0).scale();
        return added.stream().anyMatch(triangle -> triangle.facet.distanceTo(lost) <= reach)
                && added.stream().noneMatch(SkinTriangle::isDegenerate)
                && surface.crossings(added, removed) < surface.crossings(removed, removed);
    }
}
