package org.thinwall.graph;

import java.util.List;
import org.thinwall.model.study.StageResult;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Builds the attributed adjacency graphs of a B-rep solid. Later stages can require its {@link PartGraph}. */
public final class GraphStage implements Stage {
    public static final String NAME = "graph";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Adjacency graph";
    }

    @Override
    public List<String> needs() {
        return List.of();
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                ConvexityClassifier.SMOOTH_ANGLE,
                SurfaceClassifier.SHAPE_TOLERANCE,
                BlendFinder.MAX_FILLET_RADIUS,
                HoleFinder.MAX_HOLE_PERIMETER,
                HoleMouthFinder.MAX_COUNTERBORE);
    }

    @Override
    public List<Rule> rules() {
        return Rule.declaredIn(
                SurfaceClassifier.class,
                ConvexityClassifier.class,
                SplitGroupFinder.class,
                BlendFinder.class,
                VirtualLoopFinder.class,
                HoleFinder.class,
                HoleMouthFinder.class);
    }

    @Override
    public StageResult run(StageContext context) {
        Recorder trace = context.trace();
        Settings settings = context.settings();
        PartGraph graph = new PartGraph(context.solid(), trace);
        Labels<FeatureLabel> features = trace.labels("feature", FeatureLabel::rgb);

        trace.step("Shapes of faces", () -> new SurfaceClassifier(trace, settings).classify(graph));
        trace.step("Convexity of edges", () -> new ConvexityClassifier(trace, settings).classify(graph));
        trace.step("Groups", () -> new SplitGroupFinder(trace, settings).find(graph));
        trace.step("Blend faces", () -> new BlendFinder(trace, settings, features).find(graph));
        trace.step("Loops", () -> new VirtualLoopFinder(trace).find(graph));
        trace.step("Holes", () -> new HoleFinder(graph, trace, settings, features).find());
        trace.step("Opposite faces", () -> graph.faces().forEach(graph.rays()::lookBehind));

        context.provide(PartGraph.class, graph);
        return GraphResultBuilder.of(graph);
    }
}
