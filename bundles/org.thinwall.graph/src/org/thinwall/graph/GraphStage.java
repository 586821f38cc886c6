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

/** Builds the {@link PartGraph}. */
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
                Convexities.SMOOTH_ANGLE,
                Shapes.SHAPE_TOLERANCE,
                Blends.MAX_FILLET_RADIUS,
                Holes.MAX_HOLE_PERIMETER,
                Mouths.MAX_COUNTERBORE);
    }

    @Override
    public List<Rule> rules() {
        return Rule.declaredIn(
                Shapes.class, Convexities.class, Groups.class, Blends.class, Loops.class, Holes.class, Mouths.class);
    }

    @Override
    public StageResult run(StageContext context) {
        Recorder trace = context.trace();
        Settings settings = context.settings();
        PartGraph graph = new PartGraph(context.solid(), trace);
        Labels<Feature> features = trace.labels("feature", Feature::rgb);

        trace.step("Shapes of faces", () -> new Shapes(trace, settings).judge(graph));
        trace.step("Convexity of edges", () -> new Convexities(trace, settings).judge(graph));
        trace.step("Groups", () -> new Groups(trace, settings).find(graph));
        trace.step("Blend faces", () -> new Blends(trace, settings, features).find(graph));
        trace.step("Loops", () -> new Loops(trace).find(graph));
        trace.step("Holes", () -> new Holes(graph, trace, settings, features).find());
        trace.step("Opposite faces", () -> graph.faces().forEach(graph.rays()::lookBehind));

        context.provide(PartGraph.class, graph);
        return Attributes.of(graph);
    }
}
