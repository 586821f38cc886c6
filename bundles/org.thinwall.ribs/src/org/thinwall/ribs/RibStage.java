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
import org.thinwall.ribs.decomposition.RibDecomposition;
import org.thinwall.ribs.decomposition.RibSlicer;
import org.thinwall.ribs.design.MouldingCheck;
import org.thinwall.ribs.design.Protrusion;
import org.thinwall.ribs.design.ProtrusionClassifier;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.ribs.recognition.RibRecognition;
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
                        RibRecognition.rules(),
                        RibDecomposition.rules(),
                        Rule.declaredIn(MouldingCheck.class, ProtrusionClassifier.class))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StageResult run(StageContext stage) {
        Recorder trace = stage.trace();
        RibContext context = new RibContext(stage);
        List<RibPlate> plates = trace.stepFor("Recognition", () -> RibRecognition.find(context));
        RibDecomposition regions = trace.stepFor("Decomposition", () -> RibDecomposition.of(context, plates));
        List<MouldingCheck> checks = trace.stepFor(
                "Moulding",
                () -> regions.segments().stream()
                        .map(segment -> MouldingCheck.of(context, segment))
                        .toList());
        List<Protrusion> protrusions =
                trace.stepFor("Protrusion classes", () -> new ProtrusionClassifier(context).classify(regions));
        stage.provide(
                Ribs.class,
                new FoundRibs(
                        context,
                        regions,
                        regions.segments().stream()
                                .flatMap(segment -> segment.endFaces().stream())
                                .collect(Collectors.toSet())));
        return RibResultBuilder.of(checks, regions.junctions(), protrusions);
    }

    private record FoundRibs(RibContext context, RibDecomposition regions, Set<FaceNode> sides) implements Ribs {
        @Override
        public List<Cutout> cutouts(Predicate<Subject> cautious) {
            return new RibSlicer(context.curves(), cautious).cutouts(regions);
        }
    }
}
