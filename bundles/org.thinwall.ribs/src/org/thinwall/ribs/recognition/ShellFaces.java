package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.EndFace;
import org.thinwall.ribs.web.Rail;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Strip;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/**
 * Gathers the shell faces between each two end faces (Lai et al., 4.2.3), and follows curved ribs from face to face.
 */
final class ShellFaces {
    private static final Rule GOES_ON = Rule.ours(
            "ribs.shell.goes-on", "A curved rib continues into the next two end faces if both are tangent to its own.");
    private static final Rule HAS_SHELL = Rule.of(
            "ribs.shell.faces",
            Paper.LAI.section("4.2.3"),
            "The faces that join both end faces across convex edges are the shell faces of the rib. The rib "
                    + "lies where its end faces overlap, so they must overlap.");

    private final Site site;

    ShellFaces(Site site) {
        this.site = site;
    }

    List<Web> gather(List<Candidate> candidates) {
        return chains(candidates).stream()
                .map(chain -> new Web(chain.strips(), chain.sections(), site.rails()))
                .filter(this::hasShell)
                .toList();
    }

    private boolean hasShell(Web web) {
        double overlap = web.outline().stream().mapToDouble(Polygon::getArea).sum();
        return site.ask(HAS_SHELL, web.faces())
                .drawing(web.loops())
                .measured(
                        "shell faces",
                        web.strips().stream()
                                .map(Strip::shell)
                                .distinct()
                                .toList()
                                .size(),
                        Unit.COUNT)
                .above("overlap of the end faces", overlap, Limit.of(0, Unit.SQUARE_MILLIMETRES))
                .passes();
    }

    /** Each chain starts from a curved candidate. The planar ones that no chain takes stand alone. */
    private List<Candidate> chains(List<Candidate> candidates) {
        List<Candidate> left = new ArrayList<>(candidates);
        left.sort(Comparator.comparing(Candidate::isPlanar));
        List<Candidate> chains = new ArrayList<>();
        while (!left.isEmpty() && !left.get(0).isPlanar()) {
            List<Candidate> chain = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < chain.size(); i++) {
                Candidate link = chain.get(i);
                Set<FaceNode> first = onward(link.side(true));
                Set<FaceNode> second = onward(link.side(false));
                for (Iterator<Candidate> rest = left.iterator(); rest.hasNext(); ) {
                    Optional<Candidate> next = turnedOnto(rest.next(), first, second);
                    if (next.isPresent()) {
                        site.note(GOES_ON, next.get().faces())
                                .via(link.side(true))
                                .via(link.side(false))
                                .record();
                        chain.add(next.get());
                        rest.remove();
                    }
                }
            }
            chains.add(chain.stream().reduce(Candidate::with).orElseThrow());
        }
        chains.addAll(left);
        return chains;
    }

    /** A candidate or its mirror image, whichever has its sides among the first and the second faces. */
    private static Optional<Candidate> turnedOnto(Candidate candidate, Set<FaceNode> first, Set<FaceNode> second) {
        return Stream.of(candidate, candidate.mirrored())
                .filter(turned -> first.contains(turned.side(true).get(0))
                        && second.contains(turned.side(false).get(0)))
                .findFirst();
    }

    /** A side, and the faces that run smoothly into it. */
    private Set<FaceNode> onward(List<FaceNode> side) {
        Set<FaceNode> faces = new HashSet<>(side);
        site.rails().around(side).stream()
                .map(Rail::arc)
                .filter(Arc::isSmooth)
                .forEach(arc -> faces.addAll(EndFace.of(arc.neighbour())));
        return faces;
    }
}
