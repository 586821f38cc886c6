package org.thinwall.faces.paper;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.Comparator;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Frame;
import org.thinwall.faces.shell.Samples;
import org.thinwall.faces.shell.Shell;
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
final class OuterSkin {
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

    private static final Limit HALF = Limit.of(0.5, Unit.RATIO);

    private final Shell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;
    private final Set<FaceNode> atPartingLine;

    OuterSkin(Shell shell, Set<FaceNode> atPartingLine) {
        this.shell = shell;
        this.atPartingLine = atPartingLine;
        trace = shell.trace();
        types = shell.types();
    }

    /** The group of bottom faces with the greatest area, Max(GB_i). */
    static Set<FaceNode> mainBottom(Shell shell) {
        return Regions.components(shell.typed(OUTER_BOTTOM)).stream()
                .max(Comparator.comparingDouble(Regions::area))
                .orElse(Set.of());
    }

    void modify() {
        mainBottom(shell).forEach(this::tryAmongWalls);
        Regions.grow(mainBottom(shell), arc -> shell.is(arc.neighbour(), OUTER_WALL) && looksDown(arc.neighbour()));
    }

    /** Here the text picks the main bottom by its number of faces, which lets lettering outvote it. We keep to area. */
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
        double bottoms = Samples.share(face.neighbours(), other -> shell.is(other, OUTER_BOTTOM));
        Check check = trace.check(IS_AMONG_WALLS, face)
                .atMost("tilt", shell.tilt(face), shell.get(FaceSettings.FACING_DOWN))
                .atMost("share of bottoms among its neighbours", bottoms, HALF);
        if (bottoms == HALF.value()) {
            check.atLeast(
                    "share of its perimeter that meets walls",
                    Regions.share(face.arcs(), arc -> shell.is(arc.neighbour(), OUTER_WALL)),
                    HALF);
        }
        check.thenLabel(types, OUTER_WALL);
    }

    /** A line leaves by the floor of the box if its nearest axis points down and it meets nothing. */
    private boolean looksDown(FaceNode face) {
        Frame frame = shell.frame();
        Check check = trace.check(LOOKS_DOWN, face)
                .isNot("is a fillet", face.isBlend())
                .isNot("is on the parting line", atPartingLine.contains(face))
                .above(
                        "share of the face that faces down",
                        Samples.share(
                                shell.sight().samples(face),
                                probe -> frame.nearestAxis(probe.normal()).equals(frame.down())),
                        HALF);
        if (check.holdsSoFar()) {
            check.isNot(
                    "rays along its normal hit a face",
                    shell.sight().ahead(face).isPresent());
        }
        return check.thenLabel(types, OUTER_BOTTOM);
    }
}
