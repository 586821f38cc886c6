package org.thinwall.faces.shell;

import org.thinwall.geometry.Spread;
import org.thinwall.graph.PartGraph;
import org.thinwall.stage.Settings;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Whether a part is thin-walled.
 *
 * @param wallThickness the median depth of the material behind its surface
 * @param breadth the second greatest of its extents along its principal axes
 */
public record ThinWallCheck(boolean isThin, double wallThickness, double breadth) {
    private static final Rule IS_SLENDER = Rule.ours(
            "faces.thin.slender",
            "A part is thin-walled if its wall thickness, the median depth of material behind its faces, is "
                    + "very small compared with its breadth, which is its second greatest extent.");
    private static final Rule IS_THIN = Rule.ours(
            "faces.thin.small",
            "A small part may have a thicker wall for its breadth. It is still thin-walled if that wall is "
                    + "no thicker than is usual in a moulding.");

    public static ThinWallCheck of(PartGraph graph, Recorder trace, Settings settings) {
        double wallThickness = WallThickness.medianDepth(graph, seen -> true);
        double breadth = breadth(graph);
        boolean thin = trace.check(IS_SLENDER, Subject.PART)
                        .measured("wall thickness", wallThickness, Unit.MILLIMETRES)
                        .atMost(
                                "wall thickness / breadth",
                                wallThickness / breadth,
                                settings.get(FaceSettings.SLENDER_WALL))
                        .passes()
                || trace.check(IS_THIN, Subject.PART)
                        .atMost("wall thickness", wallThickness, settings.get(FaceSettings.MAX_THICKNESS))
                        .atMost(
                                "wall thickness / breadth",
                                wallThickness / breadth,
                                settings.get(FaceSettings.STOUT_WALL))
                        .passes();
        return new ThinWallCheck(thin, wallThickness, breadth);
    }

    public String whyNot() {
        return "it is not thin-walled: its material is typically " + Unit.MILLIMETRES.format(wallThickness)
                + " deep, and it is " + Unit.MILLIMETRES.format(breadth) + " across";
    }

    private static double breadth(PartGraph graph) {
        Spread spread = new Spread();
        graph.faces()
                .forEach(face -> face.probes()
                        .forEach(probe -> spread.add(
                                probe.point(), face.area() / face.probes().size())));
        return spread.extents().get(1);
    }
}
