package org.thinwall.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Tells whether a solid can be meshed by sweeping. */
final class Sweep {
    private static final Rule IS_SWEEPABLE = Rule.ours(
            "regions.sweepable",
            "A region keeps its kind if it has a source and a target that each of its other sides joins. "
                    + "Any other is residual.");

    /** Faces that meet at fewer degrees than this are one side, since a mesh can pass over their edge. */
    private static final double CREASE = 20;

    private Sweep() {}

    static boolean isPossible(Solid solid, Subject region, Subject origin, Recorder trace) {
        List<Set<Integer>> sides = sides(solid);
        return trace.check(IS_SWEEPABLE, region)
                .via(origin)
                .measured("sides", sides.size(), Unit.COUNT)
                .is("has a source and a target", hasEnds(sides))
                .passes();
    }

    /** For each side, the sides that it meets at a crease. */
    private static List<Set<Integer>> sides(Solid solid) {
        Merger<Face> merger = new Merger<>(solid.getFaces());
        List<List<Face>> creases = new ArrayList<>();
        Map<Edge, Map.Entry<Face, Vec3>> firstUse = new HashMap<>();
        for (Face face : solid.getFaces()) {
            face.getLoops().stream().flatMap(loop -> loop.getCoedges().stream()).forEach(coedge -> {
                List<Station> stations = Station.all(coedge);
                Vec3 normal = stations.get(stations.size() / 2).normal();
                Map.Entry<Face, Vec3> other = firstUse.putIfAbsent(coedge.getEdge(), Map.entry(face, normal));
                if (other != null && other.getValue().angleTo(normal) < CREASE) {
                    merger.join(face, other.getKey());
                } else if (other != null) {
                    creases.add(List.of(face, other.getKey()));
                }
            });
        }
        Map<Face, Integer> sideOf = new HashMap<>();
        List<Set<Integer>> sides = new ArrayList<>();
        for (List<Face> side : merger.sets()) {
            side.forEach(face -> sideOf.put(face, sides.size()));
            sides.add(new HashSet<>());
        }
        for (List<Face> crease : creases) {
            List<Integer> pair = crease.stream().map(sideOf::get).toList();
            sides.get(pair.get(0)).add(pair.get(1));
            sides.get(pair.get(1)).add(pair.get(0));
        }
        return sides;
    }

    /** Source and target meet every side but themselves and each other. */
    private static boolean hasEnds(List<Set<Integer>> sides) {
        Set<Set<Integer>> walls = new HashSet<>();
        return sides.size() > 2
                && IntStream.range(0, sides.size())
                        .filter(side -> sides.get(side).size() == sides.size() - 2
                                && !sides.get(side).contains(side))
                        .anyMatch(side -> !walls.add(sides.get(side)));
    }
}
