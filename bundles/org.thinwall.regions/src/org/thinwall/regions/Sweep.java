package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** A way to mesh a solid by sweeping: from some faces to others, which each of its other sides joins. */
public record Sweep(List<Chart> source, List<Chart> target) {
    private static final Rule IS_SWEEPABLE = Rule.ours(
            "regions.sweepable",
            "A region can be swept if it has a source face and a target face, and every other face joins the two. "
                    + "A region that cannot be swept is residual.");

    /** Faces that meet at fewer degrees than this are one side, since a mesh can pass over their edge. */
    private static final double CREASE = 20;

    /** Every way, that between the largest ends first. */
    public static List<Sweep> all(List<Body.Use> solid) {
        Merger<Chart> merger = new Merger<>(solid.stream().map(Body.Use::face).toList());
        List<List<Chart>> creases = creases(solid, merger);
        List<List<Chart>> sides = merger.sets();
        Map<Chart, Integer> sideOf = new HashMap<>();
        List<Set<Integer>> met = new ArrayList<>();
        for (List<Chart> side : sides) {
            side.forEach(face -> sideOf.put(face, met.size()));
            met.add(new HashSet<>());
        }
        for (List<Chart> crease : creases) {
            List<Integer> pair = crease.stream().map(sideOf::get).toList();
            met.get(pair.get(0)).add(pair.get(1));
            met.get(pair.get(1)).add(pair.get(0));
        }
        Map<Set<Integer>, List<Chart>> ends = new HashMap<>();
        List<Sweep> sweeps = new ArrayList<>();
        for (int side = 0; side < sides.size() && sides.size() > 2; side++) {
            if (met.get(side).size() == sides.size() - 2 && !met.get(side).contains(side)) {
                List<Chart> target = sides.get(side);
                Optional.ofNullable(ends.put(met.get(side), target))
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

    /** Joins the faces that meet smoothly, and returns the others in twos. */
    private static List<List<Chart>> creases(List<Body.Use> solid, Merger<Chart> merger) {
        List<List<Chart>> creases = new ArrayList<>();
        Map<Integer, Map.Entry<Chart, Vec3>> firstUse = new HashMap<>();
        for (Body.Use use : solid) {
            use.face().sides().filter(side -> side.edge() > 0).forEach(side -> {
                Vec3 normal = use.face().normal(side.at(0.5)).times(use.outward() ? 1 : -1);
                Map.Entry<Chart, Vec3> other = firstUse.putIfAbsent(side.edge(), Map.entry(use.face(), normal));
                if (other != null && other.getValue().angleTo(normal) < CREASE) {
                    merger.join(use.face(), other.getKey());
                } else if (other != null) {
                    creases.add(List.of(use.face(), other.getKey()));
                }
            });
        }
        return creases;
    }
}
