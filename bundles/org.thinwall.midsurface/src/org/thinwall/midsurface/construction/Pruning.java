package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Trim;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Chooses the fragments of the blanks that make up the mid-surface. */
final class Pruning {
    private static final Rule HOLDS_CORE =
            Rule.ours("midsurface.trim.core", "A fragment is kept if it lies between the faces of its pair.");
    private static final Rule BRIDGES = Rule.ours(
            "midsurface.trim.bridge",
            "Another fragment is kept if it lies in the material and joins two that are kept, "
                    + "within one wall or across a step.");
    private static final Rule IS_JOINED =
            Rule.ours("midsurface.trim.joined", "Patches that do not reach the main surface are left out.");

    private final Trim.Fragments fragments;
    private final List<Construction.Origin> origins;
    private final Walls walls;
    private final Recorder trace;
    private final Map<Edge, List<Face>> facesAt;

    Pruning(Trim.Fragments fragments, List<Construction.Origin> origins, Walls walls, Recorder trace) {
        this.fragments = fragments;
        this.origins = origins;
        this.walls = walls;
        this.trace = trace;
        facesAt = Boundaries.facesAtEdges(fragments.surface());
    }

    List<Face> kept() {
        Set<Face> kept = new LinkedHashSet<>();
        List<Face> open = new ArrayList<>();
        for (Face face : fragments.surface().getFaces()) {
            if (face.getTriangles().length > 0) {
                (check(HOLDS_CORE, face)
                                        .is("it holds some of the core", holdsCore(face))
                                        .passes()
                                ? kept
                                : open)
                        .add(face);
            }
        }
        Set<Face> cores = Set.copyOf(kept);

        open.stream()
                .filter(face -> links(face, cores)
                        && check(BRIDGES, face)
                                .is("it lies in the material", isInside(face))
                                .passes())
                .forEach(kept::add);
        return mainPiece(kept);
    }

    private List<Face> mainPiece(Set<Face> kept) {
        Merger<Face> pieces = new Merger<>(kept);
        facesAt.values().stream()
                .map(around -> around.stream().filter(kept::contains).toList())
                .forEach(around -> around.forEach(face -> pieces.join(around.get(0), face)));
        List<Face> main = pieces.sets().stream()
                .max(Comparator.comparingDouble(piece -> piece.stream()
                        .mapToDouble(
                                face -> face.getArea() * origin(face).wall().thickness())
                        .sum()))
                .orElse(List.of());
        kept.stream()
                .filter(face -> !pieces.areJoined(face, main.get(0)))
                .forEach(
                        face -> check(IS_JOINED, face).is("it is joined", false).passes());
        return main;
    }

    private Check check(Rule rule, Face face) {
        return trace.check(rule, origin(face).wall().faces().get(0))
                .drawing(Boundaries.edges(face)
                        .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                        .toList())
                .measured("area", face.getArea(), Unit.SQUARE_MILLIMETRES);
    }

    private Construction.Origin origin(Face face) {
        return origins.get(fragments.blanks().get(face.getId() - 1));
    }

    /** The rounding of an outline may put a thin rim of a fragment into the core, which does not count. */
    private boolean holdsCore(Face face) {
        Wall wall = origin(face).wall();
        double shared = origin(face)
                .core()
                .map(core -> Spot.on(face, Math.max(wall.thickness() / 2, Math.sqrt(face.getArea()) / 8)).stream()
                        .filter(spot ->
                                core.intersects(Polygons.point(wall.chart().flatten(spot.point()))))
                        .mapToDouble(Spot::area)
                        .sum())
                .orElse(0.0);
        return shared > Math.min(0.2 * face.getArea(), wall.thickness() * wall.thickness()) && isInside(face);
    }

    private boolean links(Face face, Set<Face> cores) {
        Construction.Origin own = origin(face);
        List<Face> beside = neighbours(face)
                .filter(cores::contains)
                .filter(other -> own.core().isEmpty() || origin(other).wall().equals(own.wall()))
                .toList();
        return own.core().isEmpty()
                ? beside.stream().map(other -> origin(other).wall()).distinct().count() > 1
                : beside.stream()
                        .anyMatch(one -> beside.stream()
                                .anyMatch(other ->
                                        !other.equals(one) && neighbours(one).noneMatch(other::equals)));
    }

    private Stream<Face> neighbours(Face face) {
        return Boundaries.edges(face)
                .flatMap(edge -> facesAt.getOrDefault(edge, List.of()).stream())
                .filter(other -> !other.equals(face))
                .distinct();
    }

    private boolean isInside(Face face) {
        List<Spot> spots = Spot.on(face, Math.sqrt(face.getArea()));
        return spots.stream()
                        .sorted(Comparator.comparingDouble(spot -> -spot.area()))
                        .limit(3)
                        .filter(spot -> walls.isInside(spot.point(), spot.normal()))
                        .count()
                > Math.min(3, spots.size()) / 2;
    }
}
