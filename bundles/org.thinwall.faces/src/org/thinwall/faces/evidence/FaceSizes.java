package org.thinwall.faces.evidence;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Probe;
import org.thinwall.stage.Threshold;

/** The sizes and slopes of faces. The pieces of a split face have the sizes of the whole. */
final class FaceSizes {

    /** In wall thicknesses squared: a face below this area casts fewer rays. */
    private static final double MAX_SMALL_AREA = 3.7;

    /** The slope in degrees over which a face changes from flat to steep. */
    private static final Ramp STEEP = new Ramp(25, 60);

    private record GroupSize(double width, double low, double high) {}

    private final ThinShell shell;
    private final GroupSize[] sizes;
    private final double[] steepness;
    private final DoubleSummaryStatistics part = new DoubleSummaryStatistics();
    private final double stepHeight;

    FaceSizes(ThinShell shell) {
        this.shell = shell;
        Map<List<FaceNode>, GroupSize> ofGroups = new HashMap<>();
        sizes = shell.faces().stream()
                .map(face -> ofGroups.computeIfAbsent(face.group(), this::measure))
                .toArray(GroupSize[]::new);
        steepness = shell.faces().stream()
                .mapToDouble(face -> face.probes().stream()
                        .map(Probe::normal)
                        .mapToDouble(normal ->
                                STEEP.at(normal.angleToLine(shell.frame().up())))
                        .average()
                        .orElse(1))
                .toArray();
        for (GroupSize size : sizes) {
            if (size.low() <= size.high()) {
                part.accept(size.low());
                part.accept(size.high());
            }
        }
        stepHeight = lengthOf(FaceSettings.STEP_HEIGHT);
    }

    /** The length in millimetres of a setting that is given in wall thicknesses. */
    double lengthOf(Threshold multiple) {
        return shell.lengthOf(multiple).value();
    }

    double wallThickness() {
        return shell.thickness().nominal();
    }

    /** The usual thickness behind a face: that of the wall if it is steep, else that of the bottom. */
    double usualThickness(FaceNode face) {
        double steep = steep(face);
        return Math.max(
                shell.thickness().overall(),
                steep * shell.thickness().atWalls()
                        + (1 - steep) * shell.thickness().atBottom());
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
        return face.area() < MAX_SMALL_AREA * wallThickness() * wallThickness();
    }

    /** How far a face is no wider than a step in the skin, from 0 to 1. */
    double narrow(FaceNode face) {
        return Ramp.atMost(width(face), stepHeight);
    }

    /** How far a face is steep, from 0 to 1. */
    double steep(FaceNode face) {
        return steepness[face.id() - 1];
    }

    double looksUp(FaceNode face) {
        return shell.tilt(face) < 90 ? 1 - steep(face) : 0;
    }

    double looksDown(FaceNode face) {
        return 1 - steep(face) - looksUp(face);
    }

    private GroupSize measure(List<FaceNode> pieces) {
        double perimeter = pieces.stream()
                .mapToDouble(piece -> piece.lengthOf(arc -> !pieces.contains(arc.neighbour())))
                .sum();
        DoubleSummaryStatistics heights = shell.heights(pieces);
        return new GroupSize(2 * Regions.area(pieces) / perimeter, heights.getMin(), heights.getMax());
    }
}
