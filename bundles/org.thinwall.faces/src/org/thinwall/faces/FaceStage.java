package org.thinwall.faces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.faces.evidence.FaceVotes;
import org.thinwall.faces.paper.InnerFaces;
import org.thinwall.faces.paper.InnerOuterSeparation;
import org.thinwall.faces.paper.OuterFaces;
import org.thinwall.faces.paper.PaperRules;
import org.thinwall.faces.paper.TransitionFaces;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.OpeningFinder;
import org.thinwall.faces.shell.OpeningFrame;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.shell.ThinWallCheck;
import org.thinwall.faces.vote.Weights;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.GraphStage;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.stage.Corrections;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Recognises the type of every B-rep face of a thin shell. Later stages can require its {@link ShellResult}. */
public final class FaceStage implements Stage {
    public static final String NAME = "faces";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Face types";
    }

    @Override
    public List<String> needs() {
        return List.of(GraphStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return FaceSettings.ALL;
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(
                        Rule.declaredIn(
                                ThinWallCheck.class,
                                OpeningFinder.class,
                                ThinShell.class,
                                MarkedTypes.class,
                                ShellResultBuilder.class),
                        PaperRules.all(),
                        FaceVotes.rules())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StageResult run(StageContext context) {
        ShellResult result = find(context);
        context.provide(ShellResult.class, result);
        return result;
    }

    private static ShellResult find(StageContext context) {
        Recorder trace = context.trace();
        PartGraph graph = context.require(PartGraph.class);
        ThinWallCheck thinWall =
                trace.stepFor("Wall thickness", () -> ThinWallCheck.of(graph, trace, context.settings()));
        if (!thinWall.isThin()) {
            return ShellResultBuilder.notApplicable(thinWall.whyNot());
        }
        OpeningFinder opening = new OpeningFinder(graph, trace, context.settings());
        Optional<OpeningFrame> frame = trace.stepFor("Opening direction", opening::find);
        if (frame.isEmpty()) {
            return ShellResultBuilder.notApplicable(
                    "it has no hollow side to open from; the setting openingDirection can name one");
        }
        ThinShell shell = new ThinShell(graph, trace, context.settings(), frame.get());
        List<Double> confidences = classify(shell, context.find(Weights.class).orElse(Weights.fitted()));
        List<Integer> corrected = shell.get(FaceSettings.USE_MARKS)
                ? trace.stepFor("Marks", () -> MarkedTypes.apply(shell, context.require(Corrections.class)))
                : List.of();
        ShellResult result = ShellResultBuilder.of(shell);
        opening.rival().ifPresent(rival -> ShellResultBuilder.addUnsureOpening(result, rival));
        result.getCorrectedFaces().addAll(corrected);
        result.getConfidences().addAll(confidences);
        if (!confidences.isEmpty()) {
            corrected.forEach(id -> result.getConfidences().set(id - 1, 1.0));
        }
        return result;
    }

    /** The flow of Putrayudanto et al., figure 4, with our two votes. Returns the confidences, if votes were held. */
    private static List<Double> classify(ThinShell shell, Weights weights) {
        Recorder trace = shell.trace();
        Optional<FaceVotes> votes =
                shell.get(FaceSettings.OWN_RULES) ? Optional.of(new FaceVotes(shell, weights)) : Optional.empty();
        List<Set<FaceNode>> candidateInnerGroups =
                trace.stepFor("Inner and outer faces", () -> new InnerOuterSeparation(shell).run());
        votes.ifPresent(FaceVotes::settleSides);
        trace.step("Transition faces", () -> new TransitionFaces(shell).run());
        trace.step("Inner faces", () -> new InnerFaces(shell).run());
        trace.step("Outer faces", () -> new OuterFaces(shell).run(candidateInnerGroups));
        return votes.map(FaceVotes::settleTypes).orElse(List.of());
    }
}
