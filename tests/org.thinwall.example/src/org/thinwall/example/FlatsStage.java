package org.thinwall.example;

import java.util.List;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.GraphStage;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Shape;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Findings;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Finds the flats of a part: its planes, however they are split, that are large enough to stick a label on. */
public final class FlatsStage implements Stage {
    private static final Threshold LABEL_SIZE =
            Threshold.length("labelSize", 15, "The side of the square label that a flat must hold.");

    private static final Rule HOLDS_LABEL =
            Rule.ours("flats.holds-label", "A flat is roomy if one of its faces is as wide as the label.");

    private enum Room {
        ROOMY,
        CRAMPED
    }

    @Override
    public String name() {
        return "flats";
    }

    @Override
    public String title() {
        return "Flats for labels";
    }

    @Override
    public List<String> needs() {
        return List.of(GraphStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LABEL_SIZE);
    }

    @Override
    public List<Rule> rules() {
        return Rule.declaredIn(FlatsStage.class);
    }

    @Override
    public StageResult run(StageContext context) {
        Recorder trace = context.trace();
        Labels<Room> rooms = trace.labels("room", room -> room == Room.ROOMY ? 0x009E73 : 0xBBBBBB);
        StageResult result = StudyFactory.eINSTANCE.createStageResult();
        for (List<FaceNode> faces : planes(context.require(PartGraph.class))) {
            Subject flat = new Subject("flat", result.getFindings().size() + 1);
            double width = 2 * faces.stream().mapToDouble(FaceNode::width).max().orElseThrow();
            Findings.measure(
                    Findings.add(result, flat, faces.stream().map(FaceNode::id).toList()),
                    "width",
                    width,
                    Unit.MILLIMETRES);
            if (!trace.check(HOLDS_LABEL, flat)
                    .via(faces)
                    .atLeast("width", width, context.settings().get(LABEL_SIZE))
                    .thenLabel(rooms, Room.ROOMY)) {
                rooms.assign(flat, Room.CRAMPED);
            }
        }
        return result;
    }

    private static List<List<FaceNode>> planes(PartGraph graph) {
        return graph.faces().stream()
                .filter(face -> face.shape() == Shape.PLANE)
                .map(FaceNode::group)
                .distinct()
                .toList();
    }
}
