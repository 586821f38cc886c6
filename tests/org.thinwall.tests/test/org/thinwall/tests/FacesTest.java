package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.model.study.FaceType.TRANSITION;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Event;

/** The kinds of part that go past the paper. */
class FacesTest {
    @Test
    void aLargeWindowLeavesTheWallsInner() {
        Analysed part = new Analysed(Draw.tray("block 6 6 -1 74 44 3; cut"));
        assertEquals(0, part.shell.getOpeningDirection().angleTo(Vec3.Z), 1e-6);
        part.assertType(INNER_WALL, 2, 25, 10);
        part.assertType(INNER_BOTTOM, 4, 25, 2);
        assertEquals(4, part.count(THROUGH_HOLE));
    }

    @Test
    void theSidesOfANotchAreRim() {
        Analysed part = new Analysed(Draw.tray("block 30 -1 8 50 3 21; cut"));
        part.assertType(TRANSITION, 30, 1, 14);
        part.assertType(TRANSITION, 40, 1, 8);
        assertEquals(TransitionType.SIMPLE, part.shell.getTransitionType());
    }

    @Test
    void theRimRunsAlongTheFloorWhereAWallIsMissing() {
        Analysed part = new Analysed(Draw.tray("block 70 -1 -1 81 51 21; cut"));
        assertEquals(0, part.shell.getOpeningDirection().angleTo(Vec3.Z), 1e-6);
        part.assertType(TRANSITION, 70, 25, 1);
        part.assertType(INNER_WALL, 2, 25, 10);
        part.assertType(INNER_BOTTOM, 40, 25, 2);
    }

    @Test
    void aFlatLidOpensTowardsItsRibs() {
        Analysed part = new Analysed(
                Draw.step("block 0 0 0 80 50 2; start; block 3 4 2 77 5.2 7; add; block 39 10 2 40.2 45 7; add; "
                        + "pin 10 40 2 12 3; add; tidy"));
        assertEquals(0, part.shell.getOpeningDirection().angleTo(Vec3.Z), 1e-6);
        part.assertType(INNER_BOTTOM, 20, 25, 2);
        part.assertType(OUTER_BOTTOM, 20, 25, 0);
        assertEquals(4, part.count(TRANSITION));
        assertEquals(12, part.count(INNER_PROTRUSION));
        assertEquals(3, part.shell.getFindings().size());
    }

    @Test
    void engravedLetteringBelongsToItsSkin() {
        Analysed part = new Analysed(Draw.tray("""
                block 20 15 -1 30 30 0.5; copy t o; block 22 17 -1 28 28 0.5; bcut t o t; cut
                block 31 15 -1 33 30 0.5; cut; block 30 -1 8 32 0.4 14; cut; block 33 -1 8 35 0.4 14; cut"""));
        part.assertType(OUTER_BOTTOM, 25, 22, 0);
        part.assertType(OUTER_BOTTOM, 31, 22, 0.25);
        part.assertType(OUTER_WALL, 31, 0.2, 14);
        assertEquals(0, part.count(OUTER_PROTRUSION));
    }

    @Test
    void aDomeHasTwoSkinsAndARim() {
        Analysed part = new Analysed(Draw.step("""
                psphere s 60; psphere t 58; cut; block -70 -70 -40 70 70 70; cut
                block -1 -70 -70 0.2 70 -50; psphere u 59; bcommon t t u; add; nurbsconvert s s"""));
        assertEquals(0, part.shell.getOpeningDirection().angleTo(Vec3.Z), 0.01);
        part.assertType(TRANSITION, 43.3, 0.5, -40);
        part.assertType(INNER_PROTRUSION, -0.4, 3, -50);
        assertEquals(1, part.count(OUTER_BOTTOM));
    }

    @Test
    void aProtrusionOfSeveralLayersIsOne() {
        Analysed part = new Analysed(
                Draw.tray("block 30 -3 4 50 0 16; add; block 34 -6 7 46 -3 13; add; block 38 -9 9 42 -6 11; add"));
        assertEquals(15, part.count(OUTER_PROTRUSION));
        assertEquals(1, part.shell.getFindings().size());
    }

    @Test
    void chamfersFollowTheFacesThatTheyJoin() {
        Analysed part = new Analysed(Draw.step("""
                profile p X 30 TT 31 1 Y 18.5 TT 30.5 20 X -1 TT 29 19.5 Y -16.5 TT 28 2 X -28
                trotate p 0 0 0 1 0 0 90; revol s p 0 0 0 0 0 1 360"""));
        assertEquals(3, part.count(TRANSITION));
        assertEquals(2, part.count(INNER_BOTTOM));
        assertEquals(2, part.count(OUTER_BOTTOM));
    }

    @Test
    void aWallBelowAnOffsetIsStillAWall() {
        Analysed part = new Analysed(Draw.step(
                "pin 0 0 0 30 30; start; pin 0 0 30 45 24; add; pin 0 0 2 28 28; cut; pin 0 0 2 50 22; cut; tidy"));
        part.assertType(OUTER_WALL, 30, 0.3, 15);
        part.assertType(INNER_WALL, 28, 0.3, 15);
    }

    @Test
    void aLedgeAndTheWallBelowItAreStepWall() {
        Analysed part = new Analysed(
                Draw.step("block 0 0 0 80 50 30; start; block 2 2 12 78 48 40; cut; block 4 4 2 76 46 40; cut; tidy"));
        part.assertType(INNER_WALL, 2, 25, 20);
        part.assertType(INNER_STEP_WALL, 3, 25, 12);
        part.assertType(INNER_STEP_WALL, 4, 25, 7);
    }

    @Test
    void aFlangeMayHaveASlopingUnderside() {
        Analysed part = new Analysed(Draw.step("""
                profile p X 30 Y 16 TT 32 18 X 6 Y 2 X -10 Y -18 X -28; trotate p 0 0 0 1 0 0 90
                revol s p 0 0 0 0 0 1 360"""));
        part.assertType(FLANGE, 35, 0.3, 18);
        part.assertType(FLANGE, 38, 0.3, 19);
        part.assertType(TRANSITION, 33, 0.3, 20);
    }

    @Test
    void aSleeveOpensAlongItsAxis() {
        Analysed part =
                new Analysed(Draw.step("pin 0 0 0 40 30; start; pin 0 0 -1 41 28; cut; block 15 -0.6 5 29 0.6 35; add; "
                        + "block -29 -0.6 5 -15 0.6 35; add; tidy"));
        assertEquals(0, part.shell.getOpeningDirection().angleToLine(Vec3.Z), 1e-6);
        part.assertType(INNER_WALL, 0.3, 28, 20);
        assertEquals(1, unsureOpenings(part));
        assertEquals(0, unsureOpenings(new Analysed(Draw.tray(""))));
    }

    private static long unsureOpenings(Analysed part) {
        return part.shell.getFindings().stream()
                .filter(finding -> finding.getKind().equals("unsure-opening"))
                .count();
    }

    @Test
    void eachFaceGetsItsTypeOnce() {
        Analysed part = new Analysed(TestParts.SAMPLE);
        long changes = IntStream.range(0, part.trace.size())
                .filter(event -> part.trace.event(event) instanceof Event.Change change
                        && change.layer().equals("type"))
                .count();
        assertEquals(part.graph.faces().size(), changes);
    }

    @Test
    void aSettingOfThePaperMovesTheVote() {
        Solid solid = Analysed.read(TestParts.SAMPLE);
        assertTrue(meanConfidence(new Analysed(solid, Map.of("wallTilt", "0")))
                < meanConfidence(new Analysed(solid, Map.of())));
        assertEquals(List.of(), new Analysed(solid, Map.of("ownRules", "false")).shell.getConfidences());
    }

    private static double meanConfidence(Analysed part) {
        return part.shell.getConfidences().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    @Test
    void aSettingOverridesTheOpening() {
        Analysed part = new Analysed(
                Analysed.read(Draw.tray("block 70 -1 -1 81 51 21; cut")), Map.of("openingDirection", "+x"));
        part.assertType(INNER_BOTTOM, 2, 25, 10);
        part.assertType(INNER_WALL, 40, 25, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "box s 40 30 20 | not thin-walled",
                "psphere s 20 | not thin-walled",
                "box s 100 80 1 | no hollow side"
            })
    void aPartThatIsNoShellSaysWhy(String script, String reason) {
        ShellResult shell = new Analysed(Draw.step(script)).shell;
        assertEquals(Status.NOT_APPLICABLE, shell.getStatus());
        assertTrue(shell.getReason().contains(reason), shell.getReason());
    }

    @Test
    void aClosedBoxIsNotCalledWhole() {
        assertNotEquals(
                Status.OK, new Analysed(Draw.step("box s 80 50 30; block 2 2 2 78 48 28; cut")).shell.getStatus());
    }
}
