package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** A way to mesh a solid by sweeping: source faces and target faces, which each of the solid's other sides joins. */
public record Sweep(List<Chart> source, List<Chart> target) {
    private static final Rule IS_SWEEPABLE = Rule.ours(
            "regions.sweepable",
            "A region can be swept if it has a source face and a target face, and every other face joins the two. "
                    + "A region that cannot be swept is residual.");

    /** In degrees: faces that meet at a smaller angle are one side, since a mesh can pass over their edge. */
    private static final double MIN_CREASE_ANGLE = 20;

    /** Two faces that meet at a sharp edge. */
    private record Crease(Chart one, Chart other) {}

    /** A face, and its outward normal at the middle of one of its edges. */
    private record FaceNormal(Chart face, Vec3 normal) {}

    /** Returns every way to sweep a solid, that with the largest source first. */
    public static List<Sweep> all(List<Body.Use> solid) {
        Merger<Chart> merger = new Merger<>(solid.stream().map(Body.Use::face).toList());
        List<Crease> creases = creases(solid, merger);
        List<List<Chart>> sides = merger.sets();
        Map<Chart, Integer> sideOf = new HashMap<>();
        List<Set<Integer>> adjacentSides = new ArrayList<>();
        for (List<Chart> side : sides) {
            side.forEach(face -> sideOf.put(face, adjacentSides.size()));
            adjacentSides.add(new HashSet<>());
        }
        for (Crease crease : creases) {
            List<Integer> pair =
                    Stream.of(crease.one(), crease.other()).map(sideOf::get).toList();
            adjacentSides.get(pair.get(0)).add(pair.get(1));
            adjacentSides.get(pair.get(1)).add(pair.get(0));
        }
        Map<Set<Integer>, List<Chart>> ends = new HashMap<>();
        List<Sweep> sweeps = new ArrayList<>();
        for (int side = 0; side < sides.size() && sides.size() > 2; side++) {
            if (adjacentSides.get(side).size() == sides.size() - 2
                    && !adjacentSides.get(side).contains(side)) {
                List<Chart> target = sides.get(side);
                Optional.ofNullable(ends.put(adjacentSides.get(side), target))
                        .ifPresent(source -> sweeps.add(new Sweep(source, target)));
            }
        }
        sweeps.sort(Comparator.comparingDouble(sweep -> -sweep.source().stream()
                .mapToDouble(face -> face.bounds().getArea())
                .sum()));
        return sweeps;
    }

    static Optional<Sweep> best(List<Body.Use> solid, Subject region, Subject origin, Recorder trace) {
        List<Sweep> all = all(solid);
        Cause cause = trace.check(IS_SWEEPABLE, region)
                .via(origin)
                .measured("faces", solid.size(), Unit.COUNT)
                .is("has a source and a target", !all.isEmpty())
                .decide();
        trace.attribute(region, cause);
        return cause.passed() ? Optional.of(all.get(0)) : Optional.empty();
    }

    /** Joins the faces that meet smoothly into sides, and returns the creases between the others. */
    private static List<Crease> creases(List<Body.Use> solid, Merger<Chart> merger) {
        List<Crease> creases = new ArrayList<>();
        Map<Integer, FaceNormal> firstUse = new HashMap<>();
        for (Body.Use use : solid) {
            for (var coedge : use.face().sides().filter(any -> any.edge() > 0).toList()) {
                Vec3 normal = use.face().normal(coedge.at(0.5)).times(use.outward() ? 1 : -1);
                FaceNormal other = firstUse.putIfAbsent(coedge.edge(), new FaceNormal(use.face(), normal));
                if (other != null && other.normal().angleTo(normal) < MIN_CREASE_ANGLE) {
                    merger.join(use.face(), other.face());
                } else if (other != null) {
                    creases.add(new Crease(use.face(), other.face()));
                }
            }
        }
        return creases;
    }
}
