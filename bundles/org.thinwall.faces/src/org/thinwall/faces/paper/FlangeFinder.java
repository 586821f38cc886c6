package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Finds the outer faces that lie close under the rim (4.4.3.3). */
final class FlangeFinder {
    // In its second search the text calls the face that is hit a bottom. The line starts on the bottom, and hits the
    // rim.
    private static final Rule IS_UNDER_RIM = Rule.of(
            "faces.flange.under-rim",
            PUTRAYUDANTO.section("4.4.3.3"),
            "An inclined or downward outer face close under a transition face is a candidate flange.");
    private static final Rule FACES_DOWN = Rule.of(
            "faces.flange.level", PUTRAYUDANTO.section("4.4.3.3"), "A candidate flange that faces down is a flange.");
    private static final Rule JOINS_FLANGE = Rule.of(
            "faces.flange.inclined",
            PUTRAYUDANTO.section("4.4.3.3"),
            "A group of inclined candidates is flange if it touches a flange.");

    private final ThinShell shell;
    private final Recorder trace;
    private final Limit depth;
    private final Set<FaceNode> inclined = new LinkedHashSet<>();

    FlangeFinder(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        DoubleSummaryStatistics heights = shell.heights(shell.faces());
        depth = shell.get(FaceSettings.FLANGE_DEPTH).ofLength(heights.getMax() - heights.getMin());
    }

    void find() {
        Set<FaceNode> main = OuterWallsAndBottoms.mainBottom(shell);
        for (FaceNode rim : shell.typed(FaceType.TRANSITION)) {
            shell.lines()
                    .exitFace("down from the rim", rim, shell.frame().down())
                    .filter(hit -> shell.isOuter(hit.face()) && !main.contains(hit.face()))
                    .ifPresent(hit -> consider(hit.face(), rim, hit.distance()));
        }
        for (FaceNode bottom : shell.faces(face -> shell.is(face, FaceType.OUTER_BOTTOM) && !main.contains(face))) {
            shell.lines()
                    .exitFace("up to the rim", bottom, shell.frame().up())
                    .filter(hit -> shell.is(hit.face(), FaceType.TRANSITION))
                    .ifPresent(hit -> consider(bottom, hit.face(), hit.distance()));
        }
        for (Set<FaceNode> group : Regions.components(inclined)) {
            trace.check(JOINS_FLANGE, group)
                    .is("touches a flange", shell.touches(group, FLANGE))
                    .thenLabel(shell.proposedTypes(), FLANGE);
        }
    }

    private void consider(FaceNode face, FaceNode rim, double distance) {
        if (trace.check(IS_UNDER_RIM, face)
                        .via(rim)
                        .below("distance", distance, depth)
                        .above("tilt", shell.tilt(face), shell.get(FaceSettings.FLANGE_SLOPE))
                        .passes()
                && !trace.check(FACES_DOWN, face)
                        .atLeast("tilt", shell.tilt(face), shell.get(FaceSettings.FACING_DOWN))
                        .thenLabel(shell.proposedTypes(), FLANGE)) {
            inclined.add(face);
        }
    }
}
