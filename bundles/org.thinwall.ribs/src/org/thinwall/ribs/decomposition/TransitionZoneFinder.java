package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the transition zones of each plate, where other ribs meet it (Lai et al., 4.3.1). */
final class TransitionZoneFinder {
    private static final Rule HAS_LOOPS = Rule.of(
            "ribs.loop.segment",
            Paper.LAI.section("4.3.1"),
            "Each edge pair, with the link edges that join its ends, forms a loop on the shell face of a rib.");
    private static final Rule MEETS_RIB = Rule.of(
            "ribs.loop.transition",
            Paper.LAI.section("4.3.1"),
            "A transition region begins where an end face of one rib meets an end face of another. A fillet "
                    + "between the two belongs to that region.");

    /** A rib that crosses at a slant covers at most this many of its thicknesses. */
    private static final double MAX_SLANT_WIDTH = 3;

    /** In millimetres: edges whose boxes are this close touch. */
    private static final double TOUCH_TOLERANCE = 1e-3;

    private final RibContext context;
    private final List<RibPlate> plates;
    private final Map<FaceNode, List<RibPlate>> platesByEndFace;

    TransitionZoneFinder(RibContext context, List<RibPlate> plates) {
        this.context = context;
        this.plates = plates;
        platesByEndFace = RibPlate.byEndFace(plates);
    }

    Map<RibPlate, List<TransitionZone>> find() {
        Map<RibPlate, List<TransitionZone>> zones = new LinkedHashMap<>();
        for (RibPlate plate : plates) {
            context.trace()
                    .note(
                            HAS_LOOPS,
                            plate.pairs().stream()
                                    .map(ParallelEdgePair::shellFace)
                                    .distinct()
                                    .toList())
                    .drawing(plate.pairs().stream().map(ParallelEdgePair::loop).toList())
                    .measured("loops", plate.pairs().size(), Unit.COUNT)
                    .record();
            zones.put(plate, zones(plate));
        }
        return zones;
    }

    private List<TransitionZone> zones(RibPlate plate) {
        List<RibContact> contacts = contacts(plate);
        Merger<RibContact> merger = new Merger<>(contacts);
        for (int i = 0; i < contacts.size(); i++) {
            for (RibContact earlier : contacts.subList(0, i)) {
                if (belongTogether(plate, earlier, contacts.get(i))) {
                    merger.join(earlier, contacts.get(i));
                }
            }
        }
        List<List<RibContact>> meetings = merger.sets();
        meetings.forEach(this::record);
        return meetings.stream()
                .map(set -> new TransitionZone(plate, set, edgesOverLowerRibs(plate, set)))
                .toList();
    }

    private void record(List<RibContact> meeting) {
        context.trace()
                .note(
                        MEETS_RIB,
                        meeting.stream()
                                .map(one -> one.root().face())
                                .distinct()
                                .toList())
                .via(meeting.stream()
                        .map(one -> one.onOtherRib().face())
                        .distinct()
                        .toList())
                .drawing(meeting.stream()
                        .map(one -> Figure.line(one.edge().curve().line().points()))
                        .toList())
                .measured("edges at which they meet", meeting.size(), Unit.COUNT)
                .record();
    }

    /** The edges along which the plate goes on from some contacts, over the top of a lower rib. */
    private List<EndFaceEdge> edgesOverLowerRibs(RibPlate plate, List<RibContact> contacts) {
        return plate.roots().stream()
                .filter(root -> contacts.stream()
                        .anyMatch(contact ->
                                root.curve().box().isNear(contact.edge().curve().box(), TOUCH_TOLERANCE)
                                        && root.arc().length() <= MAX_SLANT_WIDTH * thicknessMet(contact)
                                        && platesByEndFace
                                                .getOrDefault(
                                                        contact.onOtherRib().face(), List.of())
                                                .stream()
                                                .flatMap(other -> other.pairs().stream())
                                                .anyMatch(pair -> pair.shellFace()
                                                        .equals(root.arc().neighbour()))))
                .toList();
    }

    /**
     * A plate's contacts with other plates. An end face may be longer than its plate, so only those at or near the
     * outline count.
     */
    private List<RibContact> contacts(RibPlate plate) {
        Set<FaceNode> own = plate.endFaces();
        List<RibContact> contacts = new ArrayList<>();
        for (EndFaceEdge edge : plate.roots()) {
            CoedgePoint root = edge.curve().middle();
            RibContact contact = new RibContact(edge, root, context.curves().onBaseFace(root));
            double reach = MAX_SLANT_WIDTH * plate.thickness() + contact.filletWidth();
            if (platesByEndFace.containsKey(contact.onOtherRib().face())
                    && !own.contains(contact.onOtherRib().face())
                    && contact.chord().length() > edge.line().getLength() / 2
                    && plate.outline().stream()
                            .anyMatch(
                                    area -> Polygons.contains(area, edge.line().getCoordinateN(0))
                                            || area.isWithinDistance(edge.line(), reach))) {
                contacts.add(contact);
            }
        }
        return contacts;
    }

    /**
     * Whether two contacts bound one zone: as the two sides of one end of the plate, or as the two sides of one rib
     * that meets it.
     */
    private boolean belongTogether(RibPlate plate, RibContact first, RibContact second) {
        double fillets = first.filletWidth() + second.filletWidth();
        double reach = fillets + MAX_SLANT_WIDTH * Math.max(plate.thickness(), thicknessMet(first));
        if (first.edge()
                                .line()
                                .getEnvelopeInternal()
                                .distance(second.edge().line().getEnvelopeInternal())
                        > reach
                || !first.edge().line().isWithinDistance(second.edge().line(), reach)) {
            return false;
        }
        double gap = first.edge().line().distance(second.edge().line());
        if (first.root().inward().dot(second.root().inward()) > 0) {
            // One end of the plate, seen from its two sides.
            return gap <= fillets + plate.thickness() * (1 + slant(first));
        }
        Vec3 between = second.root().point().minus(first.root().point());
        return between.dot(first.root().inward()) < 0
                && areOneRib(first.onOtherRib().face(), second.onOtherRib().face());
    }

    /** The tangent of the angle by which a rib is out of square with the plate. */
    private static double slant(RibContact contact) {
        double angle = contact.onOtherRib().normal().angleToLine(contact.root().normal());
        return Math.min(MAX_SLANT_WIDTH, 1 / Math.tan(Math.toRadians(angle)));
    }

    private double thicknessMet(RibContact contact) {
        return platesByEndFace
                .getOrDefault(contact.onOtherRib().face(), List.of())
                .get(0)
                .thickness();
    }

    private boolean areOneRib(FaceNode side, FaceNode other) {
        return platesByEndFace.getOrDefault(side, List.of()).stream()
                .anyMatch(plate -> plate.side(plate.side(false).contains(side)).contains(other));
    }
}
