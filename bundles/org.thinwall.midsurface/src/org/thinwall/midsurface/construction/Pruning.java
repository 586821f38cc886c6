package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Trim;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Chooses the fragments of the blanks that make up the mid-surface. */
final class Pruning {
    private static final Rule HOLDS_CORE =
            Rule.ours("midsurface.trim.core", "A fragment is kept if it lies between the faces of its pair.");
    private static final Rule IS_MIDWAY = Rule.ours(
            "midsurface.trim.stub",
            "A fragment that lies mostly within a junction or a lump is kept only if it joins others.");
    private static final Rule BRIDGES = Rule.ours(
            "midsurface.trim.bridge",
            "Another fragment is kept if it lies in the material and joins two that are kept, "
                    + "within one wall or across a step.");
    private static final Rule CONNECTS = Rule.ours(
            "midsurface.trim.connect",
            "The smallest chain of fragments in the material that joins two pieces is kept too.");
    private static final Rule IS_JOINED =
            Rule.ours("midsurface.trim.joined", "Patches that do not reach the main surface are left out.");

    private static final int VOTES = 15;
    private static final Limit MIDWAY = Limit.of(0.5, Unit.RATIO);

    /** A share of the thickness, wide enough for the error of a coarse tessellation. */
    private static final double ROUGHLY = 0.08;

    /** Fragments that lead on from one that is kept. */
    private record Chain(Face start, Face end, List<Face> faces, double area) {
        Chain onTo(Face next) {
            return new Chain(
                    start,
                    next,
                    Stream.concat(faces.stream(), Stream.of(next)).toList(),
                    area + Math.abs(next.getArea()));
        }
    }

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

    /**
     * The sets of fragments that hang together, from that which stands for the most material. One that fails a test is
     * kept only to join others.
     */
    List<List<Face>> pieces(String title, Predicate<Face> worthy) {
        return trace.stepFor(title, () -> pieces(worthy));
    }

    private List<List<Face>> pieces(Predicate<Face> worthy) {
        Set<Face> kept = new LinkedHashSet<>();
        List<Face> open = new ArrayList<>();
        for (Face face : fragments.surface().getFaces()) {
            if (face.getTriangles().length > 0) {
                (check(HOLDS_CORE, face)
                                                .is("it holds some of the core", holdsCore(face))
                                                .passes()
                                        && worthy.test(face)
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
        connect(kept, open);
        return merged(kept).sets().stream()
                .sorted(Comparator.comparingDouble(piece -> -piece.stream()
                        .mapToDouble(
                                face -> face.getArea() * origin(face).wall().thickness())
                        .sum()))
                .toList();
    }

    /** Leaves out all pieces but the first. */
    List<Face> main(List<List<Face>> pieces) throws CutException {
        if (pieces.isEmpty()) {
            throw new CutException(new IllegalStateException("trimming left no face"));
        }
        pieces.stream()
                .skip(1)
                .flatMap(List::stream)
                .forEach(
                        face -> check(IS_JOINED, face).is("it is joined", false).passes());
        return pieces.get(0);
    }

    /** Adds the chains of least area that lead from one piece to another. */
    private void connect(Set<Face> kept, List<Face> open) {
        Merger<Face> pieces = merged(kept);
        Set<Face> spare = open.stream()
                .filter(face -> !kept.contains(face) && isInside(face))
                .collect(Collectors.toSet());
        Map<Face, Chain> reached = new HashMap<>();
        Queue<Chain> queue = new PriorityQueue<>(Comparator.comparingDouble(Chain::area));
        kept.forEach(face -> queue.add(new Chain(face, face, List.of(), 0)));
        while (!queue.isEmpty()) {
            Chain chain = queue.remove();
            Chain earlier = reached.putIfAbsent(chain.end(), chain);
            if (earlier == null) {
                neighbours(chain.end()).filter(spare::contains).forEach(next -> queue.add(chain.onTo(next)));
            } else if (!pieces.areJoined(earlier.start(), chain.start())) {
                pieces.join(earlier.start(), chain.start());
                Stream.concat(earlier.faces().stream(), chain.faces().stream())
                        .filter(face ->
                                !kept.contains(face) && check(CONNECTS, face).passes())
                        .forEach(kept::add);
            }
        }
    }

    private Merger<Face> merged(Set<Face> kept) {
        Merger<Face> pieces = new Merger<>(kept);
        facesAt.values().stream()
                .map(around -> around.stream().filter(kept::contains).toList())
                .forEach(around -> around.forEach(face -> pieces.join(around.get(0), face)));
        return pieces;
    }

    /** Whether a fragment stands for a wall, and not mostly for the inside of a junction or a lump. */
    boolean isMidway(Face face, Gauge gauge) {
        return check(IS_MIDWAY, face)
                .atLeast("share midway", gauge.midway(face, ROUGHLY), MIDWAY)
                .passes();
    }

    private Check check(Rule rule, Face face) {
        return trace.check(rule, origin(face).wall().faces().get(0))
                .drawing(Boundaries.edges(face)
                        .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                        .toList())
                .measured("area", face.getArea(), Unit.SQUARE_MILLIMETRES);
    }

    Construction.Origin origin(Face face) {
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

    /** The spots are moved from the triangles onto the patch, since a large triangle may cut through the air. */
    private boolean isInside(Face face) {
        Construction.Origin own = origin(face);
        List<Spot> spots = Spot.on(face, Double.MAX_VALUE).stream()
                .sorted(Comparator.comparingDouble(spot -> -spot.area()))
                .limit(VOTES)
                .toList();
        return spots.stream()
                        .mapToDouble(spot -> walls.isInside(
                                        own.core().isPresent() ? own.wall().nearest(spot.point()) : spot.point(),
                                        spot.normal())
                                ? spot.area()
                                : -spot.area())
                        .sum()
                > 0;
    }
}
