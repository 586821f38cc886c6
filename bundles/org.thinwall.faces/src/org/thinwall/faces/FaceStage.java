package org.thinwall.faces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.faces.paper.InnerFaces;
import org.thinwall.faces.paper.OuterFaces;
import org.thinwall.faces.paper.PaperRules;
import org.thinwall.faces.paper.Separation;
import org.thinwall.faces.paper.Transitions;
import org.thinwall.faces.review.Review;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Frame;
import org.thinwall.faces.shell.Opening;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Thinness;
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

/** Gives every face of a thin shell its type. Later stages can require its {@link ShellResult}. */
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
                        Rule.declaredIn(Thinness.class, Opening.class, Shell.class, Marked.class, Results.class),
                        PaperRules.all(),
                        Review.rules())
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
        Thinness thinness = trace.stepFor("Wall thickness", () -> Thinness.of(graph, trace, context.settings()));
        if (!thinness.isThin()) {
            return Results.notApplicable(thinness.whyNot());
        }
        Optional<Frame> frame =
                trace.stepFor("Opening direction", () -> new Opening(graph, trace, context.settings()).find());
        if (frame.isEmpty()) {
            return Results.notApplicable(
                    "it has no hollow side to open from; the setting openingDirection can name one");
        }
        Shell shell = new Shell(graph, trace, context.settings(), frame.get());
        classify(shell);
        List<Integer> corrected = shell.get(FaceSettings.USE_MARKS)
                ? trace.stepFor("Marks", () -> Marked.apply(shell, context.require(Corrections.class)))
                : List.of();
        ShellResult result = Results.of(shell);
        result.getCorrectedFaces().addAll(corrected);
        return result;
    }

    /** The flow of Putrayudanto et al., figure 4. */
    private static void classify(Shell shell) {
        Recorder trace = shell.trace();
        Review review = new Review(shell);
        List<Set<FaceNode>> hollows = trace.stepFor("Inner and outer faces", () -> new Separation(shell).run());
        review.sidesAndRoles();
        trace.step("Transition faces", () -> new Transitions(shell).run());
        review.transitions();
        trace.step("Inner faces", () -> new InnerFaces(shell).run());
        trace.step("Outer faces", () -> new OuterFaces(shell).run(hollows));
        review.types();
    }
}
