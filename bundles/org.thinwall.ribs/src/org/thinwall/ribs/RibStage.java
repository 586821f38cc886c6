package org.thinwall.ribs;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.faces.FaceStage;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.GraphStage;
import org.thinwall.model.study.StageResult;
import org.thinwall.ribs.decomposition.Decomposition;
import org.thinwall.ribs.decomposition.Slicing;
import org.thinwall.ribs.design.Moulding;
import org.thinwall.ribs.design.Protrusion;
import org.thinwall.ribs.design.ProtrusionClasses;
import org.thinwall.ribs.recognition.Recognition;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Finds the ribs, and divides them into segments and junctions. Later stages can require its {@link Ribs}. */
public final class RibStage implements Stage {
    public static final String NAME = "ribs";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Ribs";
    }

    @Override
    public List<String> needs() {
        return List.of(GraphStage.NAME, FaceStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return RibSettings.ALL;
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(
                        Recognition.rules(),
                        Decomposition.rules(),
                        Rule.declaredIn(Moulding.class, ProtrusionClasses.class))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StageResult run(StageContext context) {
        Recorder trace = context.trace();
        Site site = new Site(context);
        List<Web> webs = trace.stepFor("Recognition", () -> Recognition.run(site));
        Decomposition regions = trace.stepFor("Decomposition", () -> Decomposition.of(site, webs));
        List<Moulding> mouldings = trace.stepFor(
                "Moulding",
                () -> regions.segments().stream()
                        .map(segment -> Moulding.of(site, segment))
                        .toList());
        List<Protrusion> protrusions =
                trace.stepFor("Protrusion classes", () -> new ProtrusionClasses(site).name(regions));
        context.provide(
                Ribs.class,
                new Found(
                        site,
                        regions,
                        regions.segments().stream()
                                .flatMap(segment -> segment.endFaces().stream())
                                .collect(Collectors.toSet())));
        return Results.of(mouldings, regions.junctions(), protrusions);
    }

    private record Found(Site site, Decomposition regions, Set<FaceNode> sides) implements Ribs {
        @Override
        public List<Cutout> cutouts(Predicate<Subject> cautious) {
            return new Slicing(site.rails(), cautious).cutouts(regions);
        }
    }
}
