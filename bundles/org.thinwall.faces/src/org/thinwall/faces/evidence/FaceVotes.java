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
import org.thinwall.faces.shell.ShellSide;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.faces.vote.Vote;
import org.thinwall.faces.vote.VoteRecorder;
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

    private static final Set<FaceType> OUTER_TYPES =
            Set.of(OUTER_WALL, OUTER_BOTTOM, FaceType.FLANGE, FaceType.OUTER_PROTRUSION);
    /** A runner-up with a lower probability than this is not worth a step in the trace. */
    private static final double MIN_RECORDED_RUNNER_UP = 0.02;

    private final ThinShell shell;
    private final Recorder trace;
    private final Weights weights;
    private final double[] outerProbabilities;
    private @Nullable ShellMeasurements measurements;

    public FaceVotes(ThinShell shell, Weights weights) {
        this.shell = shell;
        this.weights = weights;
        trace = shell.trace();
        outerProbabilities = new double[shell.faces().size()];
    }

    public static List<Rule> rules() {
        return Stream.of(
                        Rule.declaredIn(UnblendedEdges.class),
                        VoteRecorder.rules(),
                        Rule.declaredIn(FaceVotes.class, RimProfileClassifier.class, ConcaveTypeClassifier.class))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Votes on each face's side, and marks the parting line afresh. It runs after the paper's 4.1, for the steps from
     * 4.2 on.
     */
    public void settleSides() {
        ShellMeasurements measured = trace.stepFor("Measure the faces", () -> ShellMeasurements.of(shell));
        measurements = measured;
        trace.step("Vote on the sides", () -> {
            Ballot ballot = new SideEvidence(measured).gather();
            Vote vote = new Vote(ballot, weights.of(ballot));
            VoteRecorder recorder = new VoteRecorder(trace, ballot, vote);
            for (FaceNode face : shell.faces()) {
                outerProbabilities[face.id() - 1] = vote.probabilities(face.id() - 1)[SideEvidence.OUTER];
                if (!face.isThroughHole()) {
                    ShellSide side = vote.best(face.id() - 1) == SideEvidence.INNER ? ShellSide.INNER : ShellSide.OUTER;
                    recorder.ofWinner(face).thenLabel(shell.sides(), side);
                }
            }
            shell.markPartingLine();
        });
    }

    /** Votes on each face's type, after the paper's 4.4. Returns the probability of each face's winning type. */
    public List<Double> settleTypes() {
        ShellMeasurements measured = Objects.requireNonNull(measurements, "The sides are not settled");
        List<Double> confidences = trace.stepFor("Vote on the types", () -> voteOnTypes(measured));
        trace.step("The kind of shell", () -> {
            shell.markPartingLine();
            new RimProfileClassifier(shell, measured.edges()).classify();
            new ConcaveTypeClassifier(shell, measured.edges()).classify();
        });
        return confidences;
    }

    private List<Double> voteOnTypes(ShellMeasurements measured) {
        Ballot ballot = new TypeEvidence(measured, new SideProbabilities(measured, outerProbabilities)).gather();
        Vote vote = new Vote(ballot, weights.of(ballot));
        VoteRecorder recorder = new VoteRecorder(trace, ballot, vote);
        Map<FaceNode, FaceType> flat = retypeFlatWalls(vote);
        List<Double> confidences = new ArrayList<>();
        for (FaceNode face : shell.faces()) {
            int index = face.id() - 1;
            int best = vote.best(index);
            int second = vote.runnerUp(index);
            confidences.add(vote.probabilities(index)[best]);
            if (flat.containsKey(face)) {
                continue;
            }
            if (vote.probabilities(index)[second] >= MIN_RECORDED_RUNNER_UP) {
                recorder.ofRunnerUp(face)
                        .offering(shell.finalTypes(), FaceType.VALUES.get(second))
                        .passes();
            }
            FaceType type = FaceType.VALUES.get(best);
            Check check = recorder.ofWinner(face).offering(shell.finalTypes(), type);
            check.then(() -> assignType(face, type));
        }
        return confidences;
    }

    /** Gives the type bottom to each group of wall faces that is nowhere steep, and returns those faces. */
    private Map<FaceNode, FaceType> retypeFlatWalls(Vote vote) {
        Map<FaceNode, FaceType> flat = new HashMap<>();
        for (FaceType wall : List.of(INNER_WALL, OUTER_WALL)) {
            FaceType bottom = wall == INNER_WALL ? INNER_BOTTOM : OUTER_BOTTOM;
            for (Set<FaceNode> faces :
                    Regions.components(shell.faces(face -> FaceType.VALUES.get(vote.best(face.id() - 1)) == wall))) {
                double slope = faces.stream().mapToDouble(shell::slope).max().orElseThrow();
                if (!trace.check(IS_STEEP, faces)
                        .above("slope", slope, shell.get(FaceSettings.STEEP_ANGLE))
                        .offering(shell.finalTypes(), wall)
                        .passes()) {
                    for (FaceNode face : faces) {
                        flat.put(face, bottom);
                        assignType(face, bottom);
                    }
                }
            }
        }
        return flat;
    }

    /** Gives a face its type, and the side that goes with it. */
    private void assignType(FaceNode face, FaceType type) {
        ShellSide side = OUTER_TYPES.contains(type) ? ShellSide.OUTER : ShellSide.INNER;
        if (type == FaceType.THROUGH_HOLE) {
            shell.sides().remove(face);
        } else if (!shell.sides().is(face, side)) {
            shell.sides().assign(face, side);
        }
        shell.finalTypes().assign(face, type);
    }
}
