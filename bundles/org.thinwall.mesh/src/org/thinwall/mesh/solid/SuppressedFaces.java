package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.Findings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Lists the faces of the B-rep that no element of the finished mesh lies on, in connected groups. */
final class SuppressedFaces {
    private static final Rule IS_SUPPRESSED = Rule.ours(
            "mesh.suppressed",
            "A face that no element lies on is listed as suppressed, together with its suppressed neighbours.");

    private SuppressedFaces() {}

    static void list(MeshResult result, Set<Integer> meshed, StageContext context) {
        Set<FaceNode> open =
                new LinkedHashSet<>(context.require(PartGraph.class).faces());
        open.removeIf(face -> meshed.contains(face.id()));
        for (int id = 1; !open.isEmpty(); id++) {
            List<FaceNode> group = takeGroup(open);
            double width = group.stream().mapToDouble(FaceNode::width).max().orElse(0);
            Subject subject = new Subject("suppressed", id);
            Cause cause = context.trace()
                    .note(IS_SUPPRESSED, group)
                    .via(subject)
                    .measured("width of the widest face", width, Unit.MILLIMETRES)
                    .record();
            context.trace().attribute(subject, cause);
            Finding finding = Findings.add(
                    result, subject, group.stream().map(FaceNode::id).toList());
            finding.setCategory(category(group));
            finding.setCentroid(Vec3.mean(
                    group.stream().map(face -> face.face().getCentroid()).toList()));
            Findings.measure(finding, "width", width, Unit.MILLIMETRES);
        }
    }

    private static List<FaceNode> takeGroup(Set<FaceNode> open) {
        List<FaceNode> group = new ArrayList<>(List.of(open.iterator().next()));
        open.remove(group.get(0));
        for (int i = 0; i < group.size(); i++) {
            for (FaceNode next : group.get(i).neighbours()) {
                if (open.remove(next)) {
                    group.add(next);
                }
            }
        }
        return group;
    }

    private static String category(List<FaceNode> group) {
        if (group.stream().allMatch(face -> face.hole().isPresent())) {
            return "hole";
        } else if (group.stream().allMatch(FaceNode::isBlend)) {
            return "fillet or chamfer";
        }
        return group.size() == 1 ? "narrow face" : "lettering or other detail";
    }
}
