package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Dimensions.between;
import static org.thinwall.faces.vote.Topic.EXPOSURE;
import static org.thinwall.faces.vote.Topic.FILLET;
import static org.thinwall.faces.vote.Topic.NEIGHBOURS;
import static org.thinwall.faces.vote.Topic.PAPER;
import static org.thinwall.faces.vote.Topic.SHAPE;
import static org.thinwall.faces.vote.Topic.SURFACE;
import static org.thinwall.faces.vote.Topic.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;

/** Fills the ballot on whether each face is inner or outer. The rim counts as inner, as in the paper. */
final class SideEvidence {
    /** The sweeps in which a contrast spreads over the faces that have none of their own. */
    private static final int SWEEPS = 40;
    /** The parting line runs along convex edges, so a side carries over one this much less than over another edge. */
    private static final double OVER_CONVEX = 0.08;

    private final Survey survey;
    private final Shell shell;
    private final Dimensions sizes;
    private final Views views;
    private final Ballot ballot;
    /** From 1 where a face is far more exposed than the face behind it, to -1 where it is far less. */
    private final double[] contrasts;

    SideEvidence(Survey survey) {
        this.survey = survey;
        shell = survey.shell();
        sizes = survey.sizes();
        views = survey.views();
        ballot = new Ballot("side", List.of("inner", "outer"), shell.faces());
        contrasts = shell.faces().stream().mapToDouble(this::contrast).toArray();
    }

    Ballot gather() {
        ballot.state(PAPER, "the paper takes it for inner", shell::isInner);
        ballot.state(PAPER, "the paper takes it for outer", shell::isOuter);
        ballot.measure(SHAPE, "is steep", sizes::steep);
        ballot.measure(SHAPE, "looks up", sizes::looksUp);
        ballot.measure(SHAPE, "looks down", sizes::looksDown);
        ballot.measure(EXPOSURE, "is open to the outside", views::exposure);
        ballot.measure(EXPOSURE, "has a glimpse of the outside", face -> between(views.exposure(face), 0, 0.3));

        ballot.measure(
                EXPOSURE, "looks up and sees nothing ahead", face -> sizes.looksUp(face) * views.freeAhead(face));
        ballot.measure(
                EXPOSURE, "is more exposed than the face behind it", face -> Math.max(0, contrasts[face.id() - 1]));
        compare("lies among faces that are %s exposed than those behind them", spread());
        compare("is joined by concave edges to faces that are %s exposed than those behind them", byHollow());
        relate();
        return ballot;
    }

    private void compare(String statement, double[] values) {
        ballot.measure(EXPOSURE, statement.replace("%s", "more"), face -> Math.max(0, values[face.id() - 1]));
        ballot.measure(EXPOSURE, statement.replace("%s", "less"), face -> Math.max(0, -values[face.id() - 1]));
    }

    private void relate() {
        Borders borders = survey.borders();
        ballot.relate(EXPOSURE, "sees %s faces", face -> views.of(face).seen());
        ballot.relate(THICKNESS, "has an %s face close behind it", survey::opposite);
        ballot.relate(
                NEIGHBOURS,
                "meets %s faces at concave or smooth edges",
                face -> survey.beyond(face, 1, border -> border.isConvex() ? 0 : 1));
        ballot.relate(
                NEIGHBOURS,
                "is steep and meets %s faces at convex edges",
                face -> survey.beyond(face, sizes.steep(face), border -> border.isConvex() ? 1 : 0));
        ballot.relate(
                NEIGHBOURS,
                "is flat and meets %s faces at convex edges",
                face -> survey.beyond(face, 1 - sizes.steep(face), border -> border.isConvex() ? 1 : 0));
        ballot.relate(
                SURFACE,
                "is a piece of one surface with %s faces",
                face -> Survey.evenly(face.group().stream()
                        .filter(piece -> !piece.equals(face))
                        .toList()));
        ballot.relate(
                FILLET,
                "is a fillet or chamfer on %s faces",
                face -> borders.isFilletOrChamfer(face) ? Survey.evenly(borders.supports(face)) : Map.of());
    }

    private double contrast(FaceNode face) {
        double lead = shell.get(FaceSettings.EXPOSURE_LEAD).value();
        return Survey.sum(survey.opposite(face), other -> {
            double more = views.exposure(face) - views.exposure(other);
            return Math.signum(more) * between(Math.abs(more), lead / 3, 5 * lead / 3);
        });
    }

    /** The contrasts, spread along the edges as heat spreads. A large face holds on to its own. */
    private double[] spread() {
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
            holds[index] = 1e-9 + 0.3 * Math.abs(contrasts[index]) * face.area() / sizes.wall();
        }
        double[] values = contrasts;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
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
        return arc.isSeam() ? 0 : arc.length() * (arc.isConvex() ? OVER_CONVEX : 1);
    }

    /** The mean contrast of the faces that no convex edge parts from each face. A flat lid's floor counts most. */
    private double[] byHollow() {
        double[] values = new double[contrasts.length];
        for (Set<FaceNode> hollow : Regions.components(shell.faces(), arc -> !arc.isConvex())) {
            double sum = 0;
            double weight = 0.002 * shell.graph().area();
            for (FaceNode face : hollow) {
                double say = face.area() * (4 - 3 * sizes.steep(face)) * contrasts[face.id() - 1];
                sum += say;
                weight += Math.abs(say);
            }
            for (FaceNode face : hollow) {
                values[face.id() - 1] = sum / weight;
            }
        }
        return values;
    }
}
