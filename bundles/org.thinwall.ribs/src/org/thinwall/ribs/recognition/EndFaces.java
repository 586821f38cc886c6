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
import org.thinwall.ribs.web.CrossSection;
import org.thinwall.ribs.web.Rail;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Strip;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Source;

/** Puts the faces beside each pair of edges to the six rules of Lai et al., 4.2.2. Ours waive the first four. */
final class EndFaces {
    private static final Source SOURCE = Paper.LAI.section("4.2.2");
    private static final Rule ARE_PLANES = Rule.of("ribs.end.1-planes", SOURCE, "Both end faces of a rib are planes.");
    private static final Rule HAVE_ROOTS =
            Rule.of("ribs.end.2-concave-edges", SOURCE, "Each end face has more than one concave edge.");
    private static final Rule ARE_BARE = Rule.of(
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

    private final Site site;
    private final boolean ownRules;

    EndFaces(Site site) {
        this.site = site;
        ownRules = site.get(RibSettings.OWN_RULES);
    }

    List<Candidate> find(List<Strip> strips) {
        List<Candidate> left = candidates(strips);
        left = keep("Rule 1: planes", left, this::arePlanes);
        left = keep("Rule 2: concave edges", left, this::haveRoots);
        left = keep("Rule 3: inner loops", left, this::areBare);
        left = keep("Rule 4: base faces", left, this::basesMeet);
        left = keep("Rule 5: apart", left, this::areApart);
        return keep("Rule 6: parallel", left, this::areParallel);
    }

    private List<Candidate> candidates(List<Strip> strips) {
        Shoulders shoulders = new Shoulders(site);
        Map<List<FaceNode>, Candidate> byFaces = new LinkedHashMap<>();
        for (Strip strip : strips) {
            for (Candidate found : shoulders.of(strip)) {
                byFaces.merge(List.of(found.side(true).get(0), found.side(false).get(0)), found, Candidate::with);
            }
        }
        return List.copyOf(byFaces.values());
    }

    private List<Candidate> keep(String title, List<Candidate> candidates, Predicate<Candidate> rule) {
        return site.trace()
                .stepFor(title, () -> candidates.stream().filter(rule).toList());
    }

    private boolean arePlanes(Candidate candidate) {
        return ask(ARE_PLANES, candidate)
                        .is("both are planes", candidate.isPlanar())
                        .passes()
                || (ownRules && waive(MAY_BEND, candidate));
    }

    private boolean haveRoots(Candidate candidate) {
        int fewest = fewestRoots(candidate);
        return ask(HAVE_ROOTS, candidate)
                        .above("concave edges of the end face with fewer", fewest, Limit.count(1))
                        .passes()
                || (ownRules
                        && ask(ONE_ROOT, candidate)
                                .atLeast("concave edges of the end face with fewer", fewest, Limit.count(1))
                                .passes());
    }

    private boolean areBare(Candidate candidate) {
        List<EdgeNode> raised = candidate.sides().stream()
                .flatMap(List::stream)
                .flatMap(face -> face.loops().stream().skip(1))
                .flatMap(List::stream)
                .filter(Arc::isConcave)
                .map(Arc::edge)
                .toList();
        return ask(ARE_BARE, candidate)
                        .via(raised)
                        .atMost("concave edges in inner loops", raised.size(), Limit.count(0))
                        .passes()
                || (ownRules && waive(MAY_CARRY, candidate));
    }

    private boolean basesMeet(Candidate candidate) {
        List<Set<FaceNode>> bases = candidate.sides().stream().map(this::bases).toList();
        return ask(BASES_MEET, candidate)
                        .via(bases.stream().flatMap(Set::stream).distinct().toList())
                        .is("two base faces are adjacent", bases.stream().allMatch(EndFaces::twoMeet))
                        .passes()
                || (ownRules && waive(ONE_BASE, candidate));
    }

    private boolean areApart(Candidate candidate) {
        List<FaceNode> other = candidate.side(false);
        return ask(ARE_APART, candidate)
                .isNot("they are one face", candidate.side(true).equals(other))
                .isNot(
                        "they share an edge",
                        site.rails().around(candidate.side(true)).stream()
                                .anyMatch(rail -> other.contains(rail.arc().neighbour())))
                .passes();
    }

    private boolean areParallel(Candidate candidate) {
        double thickness = candidate.median(CrossSection::thickness);
        return ask(ARE_PARALLEL, candidate)
                .atMost(
                        "angle by which they are out of parallel",
                        candidate.median(CrossSection::taper),
                        site.get(RibSettings.SIDE_ANGLE))
                .is("they face away from each other", thickness > 0)
                .atMost("thickness", thickness, site.get(RibSettings.MAX_THICKNESS))
                .passes();
    }

    private Check ask(Rule rule, Candidate candidate) {
        return site.ask(rule, candidate.faces())
                .drawing(candidate.strips().get(0).loop());
    }

    /** Notes that one of the paper's rules does not bind, and lets the candidate pass. */
    private boolean waive(Rule waiver, Candidate candidate) {
        site.note(waiver, candidate.faces())
                .drawing(candidate.strips().get(0).loop())
                .record();
        return true;
    }

    private int fewestRoots(Candidate candidate) {
        return candidate.sides().stream()
                .mapToInt(side -> (int) roots(side).count())
                .min()
                .orElseThrow();
    }

    private Stream<Rail> roots(List<FaceNode> side) {
        return site.rails().around(side).stream().filter(rail -> rail.arc().isConcave());
    }

    private Set<FaceNode> bases(List<FaceNode> side) {
        return roots(side)
                .map(rail -> site.rails().foot(rail.middle()).face())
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
