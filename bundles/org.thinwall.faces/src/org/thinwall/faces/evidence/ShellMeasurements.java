package org.thinwall.faces.evidence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.trace.Recorder;

/** All that is measured on a shell once, for both votes. */
record ShellMeasurements(
        ThinShell shell,
        FaceSizes sizes,
        UnblendedEdges edges,
        FaceVisibility visibility,
        SectionChords sections,
        Map<FaceNode, Map<FaceNode, Double>> opposites) {
    /** An inner loop says less about a face than its outer loop: lettering does not make a floor a protrusion. */
    private static final double INNER_LOOP_WEIGHT = 0.3;

    static ShellMeasurements of(ThinShell shell) {
        Recorder trace = shell.trace();
        UnblendedEdges edges = new UnblendedEdges(shell);
        trace.step("Chamfers", edges::find);
        FaceSizes sizes = new FaceSizes(shell);
        return new ShellMeasurements(
                shell,
                sizes,
                edges,
                trace.stepFor(
                        "What each face sees",
                        () -> new FaceVisibility(shell, face -> sizes.isSmall(face) || edges.isFilletOrChamfer(face))),
                trace.stepFor("The section under each face", () -> new SectionChords(shell, edges, sizes)),
                new HashMap<>());
    }

    /** The sum of a value over some faces, each weighted by its fraction. */
    static double sum(Map<FaceNode, Double> fractions, ToDoubleFunction<FaceNode> value) {
        double sum = 0;
        for (Map.Entry<FaceNode, Double> fraction : fractions.entrySet()) {
            sum += fraction.getValue() * value.applyAsDouble(fraction.getKey());
        }
        return sum;
    }

    /** Gives each face an equal fraction. */
    static Map<FaceNode, Double> evenly(List<FaceNode> faces) {
        Map<FaceNode, Double> fractions = new LinkedHashMap<>();
        faces.forEach(face -> fractions.merge(face, 1.0 / faces.size(), Double::sum));
        return fractions;
    }

    /**
     * The faces behind a face, each with the fraction of the face's inward rays that hit it. Each ray counts to some
     * degree.
     */
    Map<FaceNode, Double> behind(FaceNode face, ToDoubleFunction<Sighting> degree) {
        Map<FaceNode, Double> fractions = new LinkedHashMap<>();
        for (Sighting hit : face.behind()) {
            fractions.merge(
                    hit.face(), degree.applyAsDouble(hit) / face.behind().size(), Double::sum);
        }
        return fractions;
    }

    /** The faces that are parallel to a face, and close enough behind it to be the other side of one wall. */
    Map<FaceNode, Double> opposite(FaceNode face) {
        return opposites.computeIfAbsent(face, this::findOpposite);
    }

    private Map<FaceNode, Double> findOpposite(FaceNode face) {
        double depth =
                Math.max(shell.get(FaceSettings.SKIN_DEPTH).value() * sizes.usualThickness(face), sizes.width(face));
        return behind(face, hit -> Ramp.atMost(hit.distance(), depth) * parallel(hit));
    }

    /** 0 for a fillet or chamfer, and 1 for any other face. */
    double notBlend(FaceNode face) {
        return edges.isFilletOrChamfer(face) ? 0 : 1;
    }

    private double parallel(Sighting hit) {
        return Ramp.atMost(hit.skew(), shell.get(FaceSettings.PARALLEL_ANGLE).value());
    }

    /** The fraction of a face's perimeter that its edges take, each counting to some degree. */
    double edgeFraction(FaceNode face, ToDoubleFunction<UnblendedEdge> degree) {
        double whole = 0;
        double part = 0;
        for (UnblendedEdge edge : edges.of(face)) {
            whole += weight(face, edge);
            part += weight(face, edge) * degree.applyAsDouble(edge);
        }
        return whole > 0 ? part / whole : 0;
    }

    /**
     * The neighbours beyond some edges of a face, each with its fraction of those edges times a factor. Edges that are
     * short against the perimeter count for less.
     *
     * @param degree how far an edge is one of those meant
     */
    Map<FaceNode, Double> beyond(FaceNode face, double factor, ToDoubleFunction<UnblendedEdge> degree) {
        if (factor == 0) {
            return Map.of();
        }
        Map<FaceNode, Double> fractions = new LinkedHashMap<>();
        double slack = shell.get(FaceSettings.BORDER_SHARE).value();
        double total = 0;
        for (UnblendedEdge edge : edges.of(face)) {
            double length = weight(face, edge) * degree.applyAsDouble(edge);
            total += length + slack * weight(face, edge);
            if (length > 0) {
                fractions.merge(edge.neighbour(), length, Double::sum);
            }
        }
        double scale = factor / total;
        fractions.replaceAll((neighbour, length) -> length * scale);
        return fractions;
    }

    private double weight(FaceNode face, UnblendedEdge edge) {
        if (face.group().size() > 1 && face.group().contains(edge.neighbour())) {
            return 0;
        }
        return edge.length()
                * (edge.onOuterLoop() ? 1 : INNER_LOOP_WEIGHT + (1 - INNER_LOOP_WEIGHT) * sizes.narrow(face));
    }
}
