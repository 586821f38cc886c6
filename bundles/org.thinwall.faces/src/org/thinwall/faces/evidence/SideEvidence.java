package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Ramp.ramp;
import static org.thinwall.faces.vote.EvidenceKind.EXPOSURE;
import static org.thinwall.faces.vote.EvidenceKind.FILLET;
import static org.thinwall.faces.vote.EvidenceKind.NEIGHBOURS;
import static org.thinwall.faces.vote.EvidenceKind.PAPER;
import static org.thinwall.faces.vote.EvidenceKind.SHAPE;
import static org.thinwall.faces.vote.EvidenceKind.SURFACE;
import static org.thinwall.faces.vote.EvidenceKind.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;

/** Fills the ballot on whether each face is inner or outer. The rim counts as inner, as in the paper. */
final class SideEvidence {
    /** The sweeps in which a contrast spreads over the faces that have none of their own. */
    private static final int DIFFUSION_SWEEPS = 40;
    /** The parting line runs along convex edges, so they conduct only this fraction of what other edges do. */
    private static final double CONVEX_CONDUCTANCE = 0.08;

    /** The exposure at which a face sees anything of the outside. */
    private static final Ramp GLIMPSE = new Ramp(0, 0.3);

    /** Keeps a face with no contrast and no neighbour from dividing by 0. */
    private static final double MIN_HOLD = 1e-9;

    /** How firmly a face keeps its own contrast against its edges, per area over wall thickness. */
    private static final double HOLD_FACTOR = 0.3;

    /** This fraction of the part's area counts as having no contrast in each group, so that tiny groups stay unsure. */
    private static final double NEUTRAL_AREA_FRACTION = 0.002;

    /**
     * A flat face counts this many times as much as a steep one, since the floor tells the sides of a flat lid apart.
     */
    private static final double FLAT_FACE_WEIGHT = 4;

    /** The indices of the two answers. */
    static final int INNER = 0;

    static final int OUTER = 1;

    private final ShellMeasurements measured;
    private final ThinShell shell;
    private final FaceSizes sizes;
    private final FaceVisibility visibility;
    private final Ballot ballot;
    /** From 1 where a face is far more exposed than the face behind it, to -1 where it is far less. */
    private final double[] contrasts;

    SideEvidence(ShellMeasurements measured) {
        this.measured = measured;
        shell = measured.shell();
        sizes = measured.sizes();
        visibility = measured.visibility();
        ballot = new Ballot("side", List.of("inner", "outer"), shell.faces());
        contrasts = shell.faces().stream().mapToDouble(this::contrast).toArray();
    }

    Ballot gather() {
        ballot.state(PAPER, "the paper takes it for inner", shell::isInner);
        ballot.state(PAPER, "the paper takes it for outer", shell::isOuter);
        ballot.measure(SHAPE, "is steep", sizes::steep);
        ballot.measure(SHAPE, "looks up", sizes::looksUp);
        ballot.measure(SHAPE, "looks down", sizes::looksDown);
        ballot.measure(EXPOSURE, "is open to the outside", visibility::exposure);
        ballot.measure(EXPOSURE, "has a glimpse of the outside", face -> GLIMPSE.at(visibility.exposure(face)));

        ballot.measure(
                EXPOSURE, "looks up and sees nothing ahead", face -> sizes.looksUp(face) * visibility.freeAhead(face));
        ballot.measure(
                EXPOSURE, "is more exposed than the face behind it", face -> Math.max(0, contrasts[face.id() - 1]));
        compare("lies among faces that are %s exposed than those behind them", diffusedContrasts());
        compare(
                "is joined by concave edges to faces that are %s exposed than those behind them",
                contrastsByConcaveGroup());
        relate();
        return ballot;
    }

    private void compare(String statement, double[] values) {
        ballot.measure(EXPOSURE, statement.replace("%s", "more"), face -> Math.max(0, values[face.id() - 1]));
        ballot.measure(EXPOSURE, statement.replace("%s", "less"), face -> Math.max(0, -values[face.id() - 1]));
    }

    private void relate() {
        UnblendedEdges edges = measured.edges();
        ballot.relate(EXPOSURE, "sees %s faces", face -> visibility.of(face).visible());
        ballot.relate(THICKNESS, "has an %s face close behind it", measured::opposite);
        ballot.relate(
                NEIGHBOURS,
                "meets %s faces at concave or smooth edges",
                face -> measured.beyond(face, 1, edge -> edge.isConvex() ? 0 : 1));
        ballot.relate(
                NEIGHBOURS,
                "is steep and meets %s faces at convex edges",
                face -> measured.beyond(face, sizes.steep(face), edge -> edge.isConvex() ? 1 : 0));
        ballot.relate(
                NEIGHBOURS,
                "is flat and meets %s faces at convex edges",
                face -> measured.beyond(face, 1 - sizes.steep(face), edge -> edge.isConvex() ? 1 : 0));
        ballot.relate(
                SURFACE,
                "is a piece of one surface with %s faces",
                face -> ShellMeasurements.evenly(face.group().stream()
                        .filter(piece -> !piece.equals(face))
                        .toList()));
        ballot.relate(
                FILLET,
                "is a fillet or chamfer on %s faces",
                face -> edges.isFilletOrChamfer(face) ? ShellMeasurements.evenly(edges.supports(face)) : Map.of());
    }

    /**
     * How much more exposed a face is than the faces behind it. The ramp has {@code exposureLead} in its middle, and
     * reaches two thirds of that to either side.
     */
    private double contrast(FaceNode face) {
        double lead = shell.get(FaceSettings.EXPOSURE_LEAD).value();
        return ShellMeasurements.sum(measured.opposite(face), other -> {
            double more = visibility.exposure(face) - visibility.exposure(other);
            return Math.signum(more) * ramp(Math.abs(more), lead / 3, 5 * lead / 3);
        });
    }

    /** The contrasts, spread along the edges as heat spreads. A large face holds on to its own. */
    private double[] diffusedContrasts() {
        int count = contrasts.length;
        int[][] neighbours = new int[count][];
        double[][] conductances = new double[count][];
        double[] holds = new double[count];
        for (FaceNode face : shell.faces()) {
            int index = face.id() - 1;
            neighbours[index] = face.arcs().stream()
                    .mapToInt(arc -> arc.neighbour().id() - 1)
                    .toArray();
            conductances[index] =
                    face.arcs().stream().mapToDouble(SideEvidence::conductance).toArray();
            holds[index] = MIN_HOLD + HOLD_FACTOR * Math.abs(contrasts[index]) * face.area() / sizes.wallThickness();
        }
        double[] values = contrasts;
        for (int sweep = 0; sweep < DIFFUSION_SWEEPS; sweep++) {
            double[] next = new double[count];
            for (int face = 0; face < count; face++) {
                double weight = holds[face];
                double sum = holds[face] * Math.signum(contrasts[face]);
                for (int i = 0; i < neighbours[face].length; i++) {
                    weight += conductances[face][i];
                    sum += conductances[face][i] * values[neighbours[face][i]];
                }
                next[face] = sum / weight;
            }
            values = next;
        }
        return values;
    }

    private static double conductance(Arc arc) {
        return arc.isSeam() ? 0 : arc.length() * (arc.isConvex() ? CONVEX_CONDUCTANCE : 1);
    }

    /** For each face, the mean contrast of the group of faces that concave and smooth edges join it to. */
    private double[] contrastsByConcaveGroup() {
        double[] values = new double[contrasts.length];
        for (Set<FaceNode> group : Regions.components(shell.faces(), arc -> !arc.isConvex())) {
            double sum = 0;
            double weight = NEUTRAL_AREA_FRACTION * shell.graph().area();
            for (FaceNode face : group) {
                double weighted = face.area()
                        * (FLAT_FACE_WEIGHT - (FLAT_FACE_WEIGHT - 1) * sizes.steep(face))
                        * contrasts[face.id() - 1];
                sum += weighted;
                weight += Math.abs(weighted);
            }
            for (FaceNode face : group) {
                values[face.id() - 1] = sum / weight;
            }
        }
        return values;
    }
}
