package org.thinwall.faces.evidence;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Probe;
import org.thinwall.stage.Threshold;

/** The sizes and slopes of faces. The pieces of a split face have the sizes of the whole. */
final class Dimensions {
    /** A ramp runs from its limit over this factor to its limit times this factor. */
    private static final double RAMP = 1.35;

    /** In square walls. */
    private static final double SMALL = 3.7;

    private record Size(double width, double low, double high) {}

    private final Shell shell;
    private final Size[] sizes;
    private final double[] steepness;
    private final DoubleSummaryStatistics part = new DoubleSummaryStatistics();
    private final double step;

    Dimensions(Shell shell) {
        this.shell = shell;
        Map<List<FaceNode>, Size> ofGroups = new HashMap<>();
        sizes = shell.faces().stream()
                .map(face -> ofGroups.computeIfAbsent(face.group(), this::measure))
                .toArray(Size[]::new);
        steepness = shell.faces().stream()
                .mapToDouble(face -> face.probes().stream()
                        .map(Probe::normal)
                        .mapToDouble(normal ->
                                between(normal.angleToLine(shell.frame().up()), 25, 60))
                        .average()
                        .orElse(1))
                .toArray();
        for (Size size : sizes) {
            if (size.low() <= size.high()) {
                part.accept(size.low());
                part.accept(size.high());
            }
        }
        step = walls(FaceSettings.STEP_HEIGHT);
    }

    /** How far a value has come from one end of a range to the other, from 0 to 1. */
    static double between(double value, double from, double to) {
        double share = (value - from) / (to - from);
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** 1 for a value well below a limit, 0 for one well above it. */
    static double within(double value, double limit) {
        return between(value, limit * RAMP, limit / RAMP);
    }

    /** The length that a setting in walls stands for. */
    double walls(Threshold multiple) {
        return shell.walls(multiple).value();
    }

    double wall() {
        return shell.gauge().unit();
    }

    /** The usual thickness behind a face: that of the wall if it is steep, else that of the bottom. */
    double usualThickness(FaceNode face) {
        double steep = steep(face);
        return Math.max(
                shell.gauge().overall(),
                steep * shell.gauge().wall() + (1 - steep) * shell.gauge().bottom());
    }

    double width(FaceNode face) {
        return sizes[face.id() - 1].width();
    }

    double height(FaceNode face) {
        return Math.max(0, high(face) - low(face));
    }

    double low(FaceNode face) {
        return sizes[face.id() - 1].low();
    }

    double high(FaceNode face) {
        return sizes[face.id() - 1].high();
    }

    double partLow() {
        return part.getMin();
    }

    double partHigh() {
        return part.getMax();
    }

    /** Whether a face is so small that few rays tell enough about it. */
    boolean isSmall(FaceNode face) {
        return face.area() < SMALL * wall() * wall();
    }

    double narrow(FaceNode face) {
        return within(width(face), step);
    }

    double steep(FaceNode face) {
        return steepness[face.id() - 1];
    }

    double looksUp(FaceNode face) {
        return shell.tilt(face) < 90 ? 1 - steep(face) : 0;
    }

    double looksDown(FaceNode face) {
        return 1 - steep(face) - looksUp(face);
    }

    private Size measure(List<FaceNode> pieces) {
        double perimeter = pieces.stream()
                .mapToDouble(piece -> piece.lengthOf(arc -> !pieces.contains(arc.neighbour())))
                .sum();
        DoubleSummaryStatistics heights = shell.heights(pieces);
        return new Size(2 * Regions.area(pieces) / perimeter, heights.getMin(), heights.getMax());
    }
}
