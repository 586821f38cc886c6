package org.thinwall.faces.evidence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.trace.Recorder;

/** All that is measured on a shell once, for both votes. */
record Survey(
        Shell shell,
        Dimensions sizes,
        Borders borders,
        Views views,
        Sections sections,
        Map<FaceNode, Map<FaceNode, Double>> opposites) {
    /** An inner loop says less about a face than its outer loop: lettering does not make a floor a protrusion. */
    private static final double INNER_LOOP = 0.3;

    static Survey of(Shell shell) {
        Recorder trace = shell.trace();
        Borders borders = new Borders(shell);
        trace.step("Chamfers", borders::find);
        Dimensions sizes = new Dimensions(shell);
        return new Survey(
                shell,
                sizes,
                borders,
                trace.stepFor(
                        "What each face sees",
                        () -> new Views(shell, face -> sizes.isSmall(face) || borders.isFilletOrChamfer(face))),
                trace.stepFor("The section under each face", () -> new Sections(shell, borders, sizes)),
                new HashMap<>());
    }

    static double sum(Map<FaceNode, Double> shares, ToDoubleFunction<FaceNode> value) {
        double sum = 0;
        for (Map.Entry<FaceNode, Double> share : shares.entrySet()) {
            sum += share.getValue() * value.applyAsDouble(share.getKey());
        }
        return sum;
    }

    static Map<FaceNode, Double> evenly(List<FaceNode> faces) {
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        faces.forEach(face -> shares.merge(face, 1.0 / faces.size(), Double::sum));
        return shares;
    }

    /** The faces behind a face with their shares of it, each ray counting to some degree. */
    Map<FaceNode, Double> behind(FaceNode face, ToDoubleFunction<Sighting> degree) {
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        for (Sighting seen : face.behind()) {
            shares.merge(seen.face(), degree.applyAsDouble(seen) / face.behind().size(), Double::sum);
        }
        return shares;
    }

    /** The faces that are parallel to a face, and close enough behind it to be the other side of one wall. */
    Map<FaceNode, Double> opposite(FaceNode face) {
        return opposites.computeIfAbsent(face, this::findOpposite);
    }

    private Map<FaceNode, Double> findOpposite(FaceNode face) {
        double depth =
                Math.max(shell.get(FaceSettings.SKIN_DEPTH).value() * sizes.usualThickness(face), sizes.width(face));
        return behind(face, seen -> Dimensions.within(seen.distance(), depth) * parallel(seen));
    }

    /** 0 for a fillet or chamfer, and 1 for any other face. */
    double isPlain(FaceNode face) {
        return borders.isFilletOrChamfer(face) ? 0 : 1;
    }

    private double parallel(Sighting seen) {
        return Dimensions.within(
                seen.skew(), shell.get(FaceSettings.PARALLEL_ANGLE).value());
    }

    /** The share of a face's perimeter that its borders take, each counting to some degree. */
    double edgeShare(FaceNode face, ToDoubleFunction<Border> degree) {
        double whole = 0;
        double part = 0;
        for (Border border : borders.of(face)) {
            whole += weight(face, border);
            part += weight(face, border) * degree.applyAsDouble(border);
        }
        return whole > 0 ? part / whole : 0;
    }

    /**
     * The neighbours beyond some borders of a face, with their shares of those borders times a factor. Borders that are
     * short against the perimeter count for less.
     */
    Map<FaceNode, Double> beyond(FaceNode face, double factor, ToDoubleFunction<Border> degree) {
        if (factor == 0) {
            return Map.of();
        }
        Map<FaceNode, Double> shares = new LinkedHashMap<>();
        double slack = shell.get(FaceSettings.BORDER_SHARE).value();
        double total = 0;
        for (Border border : borders.of(face)) {
            double length = weight(face, border) * degree.applyAsDouble(border);
            total += length + slack * weight(face, border);
            if (length > 0) {
                shares.merge(border.neighbour(), length, Double::sum);
            }
        }
        double scale = factor / total;
        shares.replaceAll((neighbour, length) -> length * scale);
        return shares;
    }

    private double weight(FaceNode face, Border border) {
        if (face.group().size() > 1 && face.group().contains(border.neighbour())) {
            return 0;
        }
        return border.length() * (border.outermost() ? 1 : INNER_LOOP + (1 - INNER_LOOP) * sizes.narrow(face));
    }
}
