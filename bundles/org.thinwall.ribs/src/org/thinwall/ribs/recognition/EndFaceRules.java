package org.thinwall.ribs.recognition;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgeCurve;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibSection;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Source;

/** Puts the faces beside each pair of edges to the six rules of Lai et al., 4.2.2. Ours waive the first four. */
final class EndFaceRules {
    private static final Source SOURCE = Paper.LAI.section("4.2.2");
    private static final Rule ARE_PLANES = Rule.of("ribs.end.1-planes", SOURCE, "Both end faces of a rib are planes.");
    private static final Rule HAVE_ROOTS =
            Rule.of("ribs.end.2-concave-edges", SOURCE, "Each end face has more than one concave edge.");
    private static final Rule HAVE_NO_BOSSES = Rule.of(
            "ribs.end.3-inner-loops",
            SOURCE,
            "The inner loops of an end face are convex: it has holes, but no bosses.");
    private static final Rule BASES_MEET = Rule.of(
            "ribs.end.4-base-faces",
            SOURCE,
            "Each end face stands on two base faces that are adjacent, or have only a fillet between them.");
    private static final Rule ARE_APART = Rule.of("ribs.end.5-apart", SOURCE, "The two end faces are not adjacent.");
    private static final Rule ARE_PARALLEL = Rule.of(
            "ribs.end.6-parallel",
            SOURCE,
            "The end faces are parallel, face away from each other, and are no further apart than the "
                    + "greatest rib thickness, t_max.");

    private static final Rule MAY_BEND = Rule.ours(
            "ribs.end.curved",
            "Rule 1 is waived: curved end faces are tested like planes, point by point along the rib.");
    private static final Rule ONE_ROOT = Rule.ours(
            "ribs.end.one-edge",
            "Rule 2 is relaxed: one concave edge on each end face is enough, since a rib may stand free of "
                    + "the walls.");
    private static final Rule MAY_CARRY = Rule.ours(
            "ribs.end.carries",
            "Rule 3 is waived: an end face may have a concave inner loop, where it carries a boss or "
                    + "surrounds a wall.");
    private static final Rule ONE_BASE = Rule.ours(
            "ribs.end.one-base", "Rule 4 is waived: one base face is enough, and several need not be adjacent.");

    private final RibContext context;
    private final boolean ownRules;

    EndFaceRules(RibContext context) {
        this.context = context;
        ownRules = context.get(RibSettings.OWN_RULES);
    }

    List<EndFacePair> find(List<ParallelEdgePair> pairs) {
        List<EndFacePair> remaining = candidates(pairs);
        remaining = keep("Rule 1: planes", remaining, this::arePlanes);
        remaining = keep("Rule 2: concave edges", remaining, this::haveRoots);
        remaining = keep("Rule 3: inner loops", remaining, this::haveNoBosses);
        remaining = keep("Rule 4: base faces", remaining, this::basesMeet);
        remaining = keep("Rule 5: apart", remaining, this::areApart);
        return keep("Rule 6: parallel", remaining, this::areParallel);
    }

    private List<EndFacePair> candidates(List<ParallelEdgePair> pairs) {
        EndFaceFinder finder = new EndFaceFinder(context);
        Map<List<FaceNode>, EndFacePair> byFaces = new LinkedHashMap<>();
        for (ParallelEdgePair pair : pairs) {
            for (EndFacePair found : finder.of(pair)) {
                byFaces.merge(List.of(found.side(true).get(0), found.side(false).get(0)), found, EndFacePair::with);
            }
        }
        return List.copyOf(byFaces.values());
    }

    private List<EndFacePair> keep(String title, List<EndFacePair> candidates, Predicate<EndFacePair> rule) {
        return context.trace()
                .stepFor(title, () -> candidates.stream().filter(rule).toList());
    }

    private boolean arePlanes(EndFacePair candidate) {
        return ask(ARE_PLANES, candidate)
                        .is("both are planes", candidate.isPlanar())
                        .passes()
                || (ownRules && waive(MAY_BEND, candidate));
    }

    private boolean haveRoots(EndFacePair candidate) {
        int fewest = fewestRoots(candidate);
        return ask(HAVE_ROOTS, candidate)
                        .above("concave edges of the end face with fewer", fewest, Limit.count(1))
                        .passes()
                || (ownRules
                        && ask(ONE_ROOT, candidate)
                                .atLeast("concave edges of the end face with fewer", fewest, Limit.count(1))
                                .passes());
    }

    private boolean haveNoBosses(EndFacePair candidate) {
        List<EdgeNode> concaveEdges = candidate.sides().stream()
                .flatMap(List::stream)
                .flatMap(face -> face.loops().stream().skip(1))
                .flatMap(List::stream)
                .filter(Arc::isConcave)
                .map(Arc::edge)
                .toList();
        return ask(HAVE_NO_BOSSES, candidate)
                        .via(concaveEdges)
                        .atMost("concave edges in inner loops", concaveEdges.size(), Limit.count(0))
                        .passes()
                || (ownRules && waive(MAY_CARRY, candidate));
    }

    private boolean basesMeet(EndFacePair candidate) {
        List<Set<FaceNode>> bases = candidate.sides().stream().map(this::bases).toList();
        return ask(BASES_MEET, candidate)
                        .via(bases.stream().flatMap(Set::stream).distinct().toList())
                        .is("two base faces are adjacent", bases.stream().allMatch(EndFaceRules::twoMeet))
                        .passes()
                || (ownRules && waive(ONE_BASE, candidate));
    }

    private boolean areApart(EndFacePair candidate) {
        List<FaceNode> other = candidate.side(false);
        return ask(ARE_APART, candidate)
                .isNot("they are one face", candidate.side(true).equals(other))
                .isNot(
                        "they share an edge",
                        context.curves().around(candidate.side(true)).stream()
                                .anyMatch(curve -> other.contains(curve.arc().neighbour())))
                .passes();
    }

    private boolean areParallel(EndFacePair candidate) {
        double thickness = candidate.median(RibSection::thickness);
        return ask(ARE_PARALLEL, candidate)
                .atMost(
                        "angle by which they are out of parallel",
                        candidate.median(RibSection::taper),
                        context.get(RibSettings.SIDE_ANGLE))
                .is("they face away from each other", thickness > 0)
                .atMost("thickness", thickness, context.get(RibSettings.MAX_THICKNESS))
                .passes();
    }

    private Check ask(Rule rule, EndFacePair candidate) {
        return context.ask(rule, candidate.faces())
                .drawing(candidate.pairs().get(0).loop());
    }

    /** Notes that one of the paper's rules does not bind, and lets the candidate pass. */
    private boolean waive(Rule waiver, EndFacePair candidate) {
        context.note(waiver, candidate.faces())
                .drawing(candidate.pairs().get(0).loop())
                .record();
        return true;
    }

    private int fewestRoots(EndFacePair candidate) {
        return candidate.sides().stream()
                .mapToInt(side -> (int) roots(side).count())
                .min()
                .orElseThrow();
    }

    private Stream<CoedgeCurve> roots(List<FaceNode> side) {
        return context.curves().around(side).stream()
                .filter(curve -> curve.arc().isConcave());
    }

    private Set<FaceNode> bases(List<FaceNode> side) {
        return roots(side)
                .map(curve -> context.curves().onBaseFace(curve.middle()).face())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether two of some faces touch, or have only a fillet between them. */
    private static boolean twoMeet(Set<FaceNode> bases) {
        return bases.stream()
                .anyMatch(base -> base.arcs().stream()
                        .map(Arc::neighbour)
                        .flatMap(next -> Stream.concat(
                                Stream.of(next), next.blend().stream().flatMap(blend -> blend.supports().stream())))
                        .anyMatch(next -> !next.equals(base) && bases.contains(next)));
    }
}
