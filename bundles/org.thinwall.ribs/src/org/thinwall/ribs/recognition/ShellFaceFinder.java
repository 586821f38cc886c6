package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgeCurve;
import org.thinwall.ribs.plate.EndFaceGroup;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/**
 * Gathers the shell faces between each two end faces (Lai et al., 4.2.3), and follows curved ribs from face to face.
 */
final class ShellFaceFinder {
    private static final Rule GOES_ON = Rule.ours(
            "ribs.shell.goes-on", "A curved rib continues into the next two end faces if both are tangent to its own.");
    private static final Rule HAS_SHELL = Rule.of(
            "ribs.shell.faces",
            Paper.LAI.section("4.2.3"),
            "The faces whose edge pairs lead to the same end faces are the shell faces of the rib. The rib "
                    + "lies where its end faces overlap, so they must overlap.");

    private final RibContext context;

    ShellFaceFinder(RibContext context) {
        this.context = context;
    }

    List<RibPlate> gather(List<EndFacePair> candidates) {
        return chains(candidates).stream()
                .map(chain -> new RibPlate(chain.pairs(), chain.sections(), context.curves()))
                .filter(this::endFacesOverlap)
                .toList();
    }

    private boolean endFacesOverlap(RibPlate plate) {
        double overlap = PlateSizes.area(plate);
        return context.ask(HAS_SHELL, plate.faces())
                .drawing(plate.loops())
                .measured(
                        "shell faces",
                        plate.pairs().stream()
                                .map(ParallelEdgePair::shellFace)
                                .distinct()
                                .toList()
                                .size(),
                        Unit.COUNT)
                .above("overlap of the end faces", overlap, Limit.of(0, Unit.SQUARE_MILLIMETRES))
                .passes();
    }

    /**
     * Joins candidates whose end faces are tangent into chains. Each starts from a curved candidate; the planar ones
     * that no chain takes stand alone.
     */
    private List<EndFacePair> chains(List<EndFacePair> candidates) {
        List<EndFacePair> left = new ArrayList<>(candidates);
        left.sort(Comparator.comparing(EndFacePair::isPlanar));
        List<EndFacePair> chains = new ArrayList<>();
        while (!left.isEmpty() && !left.get(0).isPlanar()) {
            List<EndFacePair> chain = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < chain.size(); i++) {
                EndFacePair link = chain.get(i);
                Set<FaceNode> first = withTangentFaces(link.side(true));
                Set<FaceNode> second = withTangentFaces(link.side(false));
                for (Iterator<EndFacePair> rest = left.iterator(); rest.hasNext(); ) {
                    Optional<EndFacePair> next = orientedOnto(rest.next(), first, second);
                    if (next.isPresent()) {
                        context.note(GOES_ON, next.get().faces())
                                .via(link.side(true))
                                .via(link.side(false))
                                .record();
                        chain.add(next.get());
                        rest.remove();
                    }
                }
            }
            chains.add(chain.stream().reduce(EndFacePair::with).orElseThrow());
        }
        chains.addAll(left);
        return chains;
    }

    /** A candidate or its mirror image, whichever has its sides among the first and the second faces. */
    private static Optional<EndFacePair> orientedOnto(
            EndFacePair candidate, Set<FaceNode> first, Set<FaceNode> second) {
        return Stream.of(candidate, candidate.mirrored())
                .filter(turned -> first.contains(turned.side(true).get(0))
                        && second.contains(turned.side(false).get(0)))
                .findFirst();
    }

    /** The pieces of an end face, and the faces that are tangent to it. */
    private Set<FaceNode> withTangentFaces(List<FaceNode> side) {
        Set<FaceNode> faces = new HashSet<>(side);
        context.curves().around(side).stream()
                .map(CoedgeCurve::arc)
                .filter(Arc::isSmooth)
                .forEach(arc -> faces.addAll(EndFaceGroup.of(arc.neighbour())));
        return faces;
    }
}
