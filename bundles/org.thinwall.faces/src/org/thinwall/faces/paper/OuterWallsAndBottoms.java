package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.Comparator;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.OpeningFrame;
import org.thinwall.faces.shell.Sampling;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Corrects the first guess at outer walls and bottoms by their neighbours (4.4.3.2, 4.4.3.4). */
final class OuterWallsAndBottoms {
    private static final Rule IS_AMONG_WALLS = Rule.of(
            "faces.outer.among-walls",
            PUTRAYUDANTO.section("4.4.3.2"),
            "An inclined face of the main bottom is a wall if most of its neighbours are not bottom. On a "
                    + "tie, it is one if at least half of its perimeter meets walls.");
    private static final Rule LOOKS_DOWN = Rule.of(
            "faces.outer.looks-down",
            PUTRAYUDANTO.section("4.4.3.2"),
            "A wall beside the main bottom joins it if it is not a fillet, is off the parting line, and "
                    + "faces down so that rays along its normal hit no face.");
    private static final Rule IS_ADRIFT = Rule.of(
            "faces.outer.adrift",
            PUTRAYUDANTO.section("4.4.3.4"),
            "A group of walls that touches no flange or transition face is bottom.");
    private static final Rule IS_LESSER_BOTTOM = Rule.of(
            "faces.outer.lesser-bottom",
            PUTRAYUDANTO.section("4.4.3.4"),
            "All groups of bottom faces but the main one are walls.");
    private static final Rule IS_FLANGE_EDGE = Rule.of(
            "faces.flange.edge",
            PUTRAYUDANTO.section("4.4.3.4"),
            "A group of walls between a flange and the transition faces, away from the bottom, is flange.");

    /** The fraction of a face's neighbours, perimeter or samples that decides for it. */
    private static final Limit MAJORITY = Limit.of(0.5, Unit.RATIO);

    private final ThinShell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;
    private final Set<FaceNode> atPartingLine;

    OuterWallsAndBottoms(ThinShell shell, Set<FaceNode> atPartingLine) {
        this.shell = shell;
        this.atPartingLine = atPartingLine;
        trace = shell.trace();
        types = shell.proposedTypes();
    }

    /** The group of bottom faces with the greatest area, Max(GB_i). */
    static Set<FaceNode> mainBottom(ThinShell shell) {
        return Regions.components(shell.typed(OUTER_BOTTOM)).stream()
                .max(Comparator.comparingDouble(Regions::area))
                .orElse(Set.of());
    }

    /** Step 4 (4.4.3.2): moves faces between the main bottom and the walls around it. */
    void modify() {
        mainBottom(shell).forEach(this::tryAmongWalls);
        Regions.grow(mainBottom(shell), arc -> shell.is(arc.neighbour(), OUTER_WALL) && looksDown(arc.neighbour()));
    }

    /**
     * Step 6 (4.4.3.4): leaves one group of bottom faces. The text picks that group by its number of faces, which lets
     * lettering outvote the bottom, so we pick it by area.
     */
    void settle() {
        for (Set<FaceNode> walls : Regions.components(shell.typed(OUTER_WALL))) {
            trace.check(IS_ADRIFT, walls)
                    .isNot("touches a flange", shell.touches(walls, FLANGE))
                    .isNot("touches a transition face", shell.touches(walls, TRANSITION))
                    .thenLabel(types, OUTER_BOTTOM);
        }
        Set<FaceNode> main = mainBottom(shell);
        for (Set<FaceNode> bottoms : Regions.components(shell.typed(OUTER_BOTTOM))) {
            trace.check(IS_LESSER_BOTTOM, bottoms)
                    .isNot("is the largest group of bottom faces", bottoms.equals(main))
                    .thenLabel(types, OUTER_WALL);
        }
        for (Set<FaceNode> walls : Regions.components(shell.typed(OUTER_WALL))) {
            trace.check(IS_FLANGE_EDGE, walls)
                    .is("touches a flange", shell.touches(walls, FLANGE))
                    .is("touches a transition face", shell.touches(walls, TRANSITION))
                    .isNot("touches the bottom", shell.touches(walls, OUTER_BOTTOM))
                    .thenLabel(types, FLANGE);
        }
    }

    private void tryAmongWalls(FaceNode face) {
        double bottoms = Sampling.fraction(face.neighbours(), other -> shell.is(other, OUTER_BOTTOM));
        Check check = trace.check(IS_AMONG_WALLS, face)
                .atMost("tilt", shell.tilt(face), shell.get(FaceSettings.FACING_DOWN))
                .atMost("share of bottoms among its neighbours", bottoms, MAJORITY);
        if (bottoms == MAJORITY.value()) {
            check.atLeast(
                    "share of its perimeter that meets walls",
                    Regions.share(face.arcs(), arc -> shell.is(arc.neighbour(), OUTER_WALL)),
                    MAJORITY);
        }
        check.thenLabel(types, OUTER_WALL);
    }

    /**
     * Labels a wall face as bottom if it faces down and nothing is ahead of it. That is our reading of a projecting
     * line that leaves by the floor of the bounding box.
     */
    private boolean looksDown(FaceNode face) {
        OpeningFrame frame = shell.frame();
        Check check = trace.check(LOOKS_DOWN, face)
                .isNot("is a fillet", face.isBlend())
                .isNot("is on the parting line", atPartingLine.contains(face))
                .above(
                        "share of the face that faces down",
                        Sampling.fraction(
                                shell.lines().samples(face),
                                probe -> frame.nearestAxis(probe.normal()).equals(frame.down())),
                        MAJORITY);
        if (check.holdsSoFar()) {
            check.isNot(
                    "rays along its normal hit a face",
                    shell.lines().ahead(face).isPresent());
        }
        return check.thenLabel(types, OUTER_BOTTOM);
    }
}
