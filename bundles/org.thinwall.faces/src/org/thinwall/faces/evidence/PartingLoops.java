package org.thinwall.faces.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.faces.shell.OpeningFrame;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Probe;
import org.thinwall.model.Station;

/** The loops of edges between inner and outer faces. The widest runs along the rim, and the others round windows. */
final class PartingLoops {
    /**
     * Where a face lies against the loops.
     *
     * @param toRim the greatest distance of its probes from the widest loop
     * @param toWindow the same from the other loops
     * @param overRim its mean height over the nearest points of the widest loop
     * @param beyondRim how far it lies outside those points on average, seen from above
     * @param outwards from 1 if it looks out over the loop there, to -1 if it looks in
     * @param along the fraction of its edges that run the way that the loop does there
     */
    record Position(double toRim, double toWindow, double overRim, double beyondRim, double outwards, double along) {}

    private static final int PROBES_PER_FACE = 3;
    /** The cosine of the angle within which two edges run the same way. */
    private static final double MIN_PARALLEL_COSINE = 0.9;

    /** In millimetres: the distance to a loop that does not exist. */
    private static final double FAR_AWAY = 1e9;

    private final OpeningFrame frame;
    private final Set<EdgeNode> rimEdges = new HashSet<>();
    private final Set<EdgeNode> windowEdges = new HashSet<>();
    private final List<Position> positions;

    PartingLoops(ThinShell shell) {
        frame = shell.frame();
        List<Arc> dividing = shell.faces(face -> !shell.isOuter(face)).stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> shell.isOuter(arc.neighbour()))
                .toList();
        List<Arc> widest = Regions.chains(dividing).stream()
                .max(Comparator.comparingDouble(this::planDiagonal))
                .orElse(List.of());
        widest.forEach(arc -> rimEdges.add(arc.edge()));
        List<Arc> others =
                dividing.stream().filter(arc -> !rimEdges.contains(arc.edge())).toList();
        others.forEach(arc -> windowEdges.add(arc.edge()));
        NearestEdgeTree rim = new NearestEdgeTree(widest);
        NearestEdgeTree windows = new NearestEdgeTree(others);
        positions =
                shell.faces().stream().map(face -> locate(face, rim, windows)).toList();
    }

    Position of(FaceNode face) {
        return positions.get(face.id() - 1);
    }

    double fractionAtRim(FaceNode face) {
        return Regions.share(face.arcs(), arc -> rimEdges.contains(arc.edge()));
    }

    double fractionAtWindow(FaceNode face) {
        return Regions.share(face.arcs(), arc -> windowEdges.contains(arc.edge()));
    }

    private Position locate(FaceNode face, NearestEdgeTree rim, NearestEdgeTree windows) {
        double toRim = 0;
        double toWindow = 0;
        double overRim = 0;
        double beyondRim = 0;
        double outwards = 0;
        List<Vec3> tangents = new ArrayList<>();
        List<Probe> probes = Sampling.spread(face.probes(), PROBES_PER_FACE);
        for (Probe probe : probes) {
            Optional<NearestEdgeTree.NearestPoint> nearest = rim.nearest(probe.point());
            nearest.ifPresent(near -> tangents.add(near.tangent()));
            Vec3 fromRim = offset(nearest);
            Vec3 out = nearest.map(near -> near.tangent().cross(frame.up())).orElse(Vec3.ZERO);
            beyondRim += fromRim.dot(out) / probes.size();
            outwards += probe.normal().dot(out) / probes.size();
            toRim = Math.max(toRim, fromRim.length());
            overRim += fromRim.dot(frame.up()) / probes.size();
            toWindow = Math.max(toWindow, offset(windows.nearest(probe.point())).length());
        }
        return new Position(
                toRim,
                toWindow,
                overRim,
                beyondRim,
                outwards,
                Regions.share(face.arcs(), arc -> runsAlong(arc, tangents)));
    }

    private static boolean runsAlong(Arc arc, List<Vec3> directions) {
        Vec3 tangent = arc.middle().tangent();
        for (Vec3 direction : directions) {
            if (Math.abs(direction.dot(tangent)) > MIN_PARALLEL_COSINE) {
                return true;
            }
        }
        return false;
    }

    /** The way to a point from the nearest of some edges; far away and downwards if there are none. */
    private Vec3 offset(Optional<NearestEdgeTree.NearestPoint> nearest) {
        return nearest.map(NearestEdgeTree.NearestPoint::offset)
                .orElse(frame.down().times(FAR_AWAY));
    }

    /** The diagonal of a loop's box, seen from above. */
    private double planDiagonal(List<Arc> loop) {
        List<Vec3> plan = new ArrayList<>();
        for (Arc arc : loop) {
            for (Station station : arc.stations()) {
                plan.add(
                        new Vec3(station.point().dot(frame.x()), station.point().dot(frame.y()), 0));
            }
        }
        return Box.around(plan).diagonal();
    }
}
