package org.thinwall.faces.evidence;

import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_WALL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.faces.vote.Verdicts;
import org.thinwall.faces.vote.Vote;
import org.thinwall.faces.vote.Weights;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Check;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Settles the side of every face by one vote, and its type by a second. */
public final class FaceVotes {
    private static final Rule IS_STEEP = Rule.ours(
            "faces.wall.slope",
            "Connected faces that the vote makes a wall stay a wall if the steepest of them is steep. "
                    + "Otherwise they become bottom.");

    private static final Set<FaceType> OUTER =
            Set.of(OUTER_WALL, OUTER_BOTTOM, FaceType.FLANGE, FaceType.OUTER_PROTRUSION);
    /** A runner-up with less than this share of the vote is not worth a step in the trace. */
    private static final double SERIOUS = 0.02;

    private final Shell shell;
    private final Recorder trace;
    private final Weights weights;
    private final double[] outerShares;
    private @Nullable Survey survey;

    public FaceVotes(Shell shell, Weights weights) {
        this.shell = shell;
        this.weights = weights;
        trace = shell.trace();
        outerShares = new double[shell.faces().size()];
    }

    public static List<Rule> rules() {
        return Stream.of(
                        Rule.declaredIn(Borders.class),
                        Verdicts.rules(),
                        Rule.declaredIn(FaceVotes.class, RimProfile.class, Concavities.class))
                .flatMap(List::stream)
                .toList();
    }

    /** Follows the paper's separation, and gives its later steps their sides and parting line. */
    public void settleSides() {
        Survey measured = trace.stepFor("Measure the faces", () -> Survey.of(shell));
        survey = measured;
        trace.step("Vote on the sides", () -> {
            Ballot ballot = new SideEvidence(measured).gather();
            Vote vote = new Vote(ballot, weights.of(ballot));
            Verdicts verdicts = new Verdicts(trace, ballot, vote);
            for (FaceNode face : shell.faces()) {
                outerShares[face.id() - 1] = vote.shares(face.id() - 1)[1];
                if (!face.isThroughHole()) {
                    Side side = vote.best(face.id() - 1, -1) == 0 ? Side.INNER : Side.OUTER;
                    verdicts.ofWinner(face).thenLabel(shell.sides(), side);
                }
            }
            shell.markPartingLine();
        });
    }

    /** Follows the paper's last step. Returns how likely each face's type is right. */
    public List<Double> settleTypes() {
        Survey measured = Objects.requireNonNull(survey, "The sides are not settled");
        List<Double> confidences = trace.stepFor("Vote on the types", () -> voteOnTypes(measured));
        trace.step("The kind of shell", () -> {
            shell.markPartingLine();
            new RimProfile(shell, measured.borders()).judge();
            new Concavities(shell, measured.borders()).judge();
        });
        return confidences;
    }

    private List<Double> voteOnTypes(Survey measured) {
        Ballot ballot = new TypeEvidence(measured, new Sides(measured, outerShares)).gather();
        Vote vote = new Vote(ballot, weights.of(ballot));
        Verdicts verdicts = new Verdicts(trace, ballot, vote);
        Map<FaceNode, FaceType> flat = flatWalls(vote);
        List<Double> confidences = new ArrayList<>();
        for (FaceNode face : shell.faces()) {
            int index = face.id() - 1;
            int best = vote.best(index, -1);
            int second = vote.best(index, best);
            confidences.add(vote.shares(index)[best]);
            if (flat.containsKey(face)) {
                continue;
            }
            if (vote.shares(index)[second] >= SERIOUS) {
                verdicts.ofRunnerUp(face)
                        .offering(shell.finalTypes(), FaceType.VALUES.get(second))
                        .passes();
            }
            FaceType type = FaceType.VALUES.get(best);
            Check check = verdicts.ofWinner(face).offering(shell.finalTypes(), type);
            check.then(() -> give(face, type));
        }
        return confidences;
    }

    /** Makes bottom of the walls that are nowhere steep, and returns their faces. */
    private Map<FaceNode, FaceType> flatWalls(Vote vote) {
        Map<FaceNode, FaceType> flat = new HashMap<>();
        for (FaceType wall : List.of(INNER_WALL, OUTER_WALL)) {
            FaceType bottom = wall == INNER_WALL ? INNER_BOTTOM : OUTER_BOTTOM;
            for (Set<FaceNode> faces : Regions.components(shell.faces(
                    face -> FaceType.VALUES.get(vote.best(face.id() - 1, -1)) == wall))) {
                double slope = faces.stream().mapToDouble(shell::slope).max().orElseThrow();
                if (!trace.check(IS_STEEP, faces)
                        .above("slope", slope, shell.get(FaceSettings.STEEP_ANGLE))
                        .offering(shell.finalTypes(), wall)
                        .passes()) {
                    for (FaceNode face : faces) {
                        flat.put(face, bottom);
                        give(face, bottom);
                    }
                }
            }
        }
        return flat;
    }

    /** Gives a face its type, and the side that goes with it. */
    private void give(FaceNode face, FaceType type) {
        Side side = OUTER.contains(type) ? Side.OUTER : Side.INNER;
        if (type == FaceType.THROUGH_HOLE) {
            shell.sides().remove(face);
        } else if (!shell.sides().is(face, side)) {
            shell.sides().assign(face, side);
        }
        shell.finalTypes().assign(face, type);
    }
}
