package org.thinwall.faces;

import java.util.List;
import java.util.Set;
import org.thinwall.faces.shell.OpeningFinder;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Findings;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Copies the face types, the parting line and the groups of protrusion faces into the study model. */
final class ShellResultBuilder {
    private static final Rule IS_GROUP = Rule.of(
            "faces.protrusion.group",
            Paper.PUTRAYUDANTO.section("4.3.4"),
            "Protrusion faces of one side that touch each other are one protrusion.");
    private static final Rule IS_COMPLETE = Rule.ours(
            "faces.complete",
            "The face types are complete if the shell has a rim, an inner skin and an outer skin. Otherwise "
                    + "the result is partial.");

    private ShellResultBuilder() {}

    static ShellResult notApplicable(String reason) {
        ShellResult result = StudyFactory.eINSTANCE.createShellResult();
        result.setStatus(Status.NOT_APPLICABLE);
        result.setReason(reason);
        return result;
    }

    static ShellResult of(ThinShell shell) {
        ShellResult result = StudyFactory.eINSTANCE.createShellResult();
        result.setWallThickness(shell.thickness().overall());
        result.setOpeningDirection(shell.frame().up());
        result.setTransitionType(shell.kind().transition());
        result.setBottomType(shell.kind().bottom());
        result.setWallType(shell.kind().wall());
        shell.faces()
                .forEach(face -> result.getFaceTypes()
                        .add(shell.finalTypes()
                                .of(face)
                                .orElseThrow(() -> new IllegalStateException(face + " has no type"))));
        shell.partingLine().stream().map(arc -> arc.edge().id()).sorted().forEach(result.getPartingLine()::add);
        shell.trace().step("Protrusion groups", () -> {
            addProtrusions(shell, FaceType.INNER_PROTRUSION, result);
            addProtrusions(shell, FaceType.OUTER_PROTRUSION, result);
        });
        if (!isComplete(shell)) {
            result.setStatus(Status.PARTIAL);
            result.setReason("no rim parts an inner from an outer skin, so the face types are doubtful");
        }
        return result;
    }

    static void addUnsureOpening(ShellResult result, OpeningFinder.Rival rival) {
        Finding finding = Findings.add(result, OpeningFinder.UNSURE, List.of());
        Findings.measure(finding, "score", rival.score(), Unit.RATIO);
        finding.getRemarks().add("it may open towards " + rival.direction() + "; the setting openingDirection decides");
    }

    private static void addProtrusions(ThinShell shell, FaceType type, ShellResult result) {
        int count = 0;
        for (Set<FaceNode> group : Regions.components(typed(shell, type))) {
            Subject protrusion = new Subject(type.getLiteral(), ++count);
            shell.trace()
                    .note(IS_GROUP, protrusion)
                    .via(group)
                    .measured("faces", group.size(), Unit.COUNT)
                    .record();
            Finding finding = Findings.add(
                    result, protrusion, group.stream().map(FaceNode::id).toList());
            Findings.measure(finding, "area", Regions.area(group), Unit.SQUARE_MILLIMETRES);
        }
    }

    private static List<FaceNode> typed(ThinShell shell, FaceType... types) {
        Set<FaceType> wanted = Set.of(types);
        return shell.faces(face -> shell.finalTypes().isAny(face, wanted));
    }

    private static boolean isComplete(ThinShell shell) {
        Limit one = Limit.count(1);
        return shell.trace()
                .check(IS_COMPLETE, Subject.PART)
                .atLeast("transition faces", typed(shell, FaceType.TRANSITION).size(), one)
                .atLeast(
                        "inner walls and bottoms",
                        typed(shell, FaceType.INNER_WALL, FaceType.INNER_BOTTOM).size(),
                        one)
                .atLeast(
                        "outer walls and bottoms",
                        typed(shell, FaceType.OUTER_WALL, FaceType.OUTER_BOTTOM).size(),
                        one)
                .passes();
    }
}
