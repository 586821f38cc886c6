package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.Probe;
import org.thinwall.model.study.FaceType;

/** Face types on generated shells that the weights were not fitted to, and under changes that should not matter. */
class GeneratedShellsTest {
    private static final int FIRST_SEED = 1000;
    private static final int SHELLS = 10;
    /** A face with less confidence than this may change its type with the last digit of a measurement. */
    private static final double SURE = 0.9;

    private record Built(GeneratedShell design, Path file, Analysed part) {
        Analysed after(String script) {
            return new Analysed(Draw.step("testreadstep {" + file + "} s\n" + script));
        }
    }

    private record Judged(double confidence, boolean right) {}

    private static final Map<Integer, Built> BUILT = new HashMap<>();

    static IntStream seeds() {
        return IntStream.range(FIRST_SEED, FIRST_SEED + 3);
    }

    @Test
    void nearlyAllFacesAreRightAndTheWrongOnesAreUnsure() {
        List<Judged> faces = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SHELLS; seed++) {
            Built shell = built(seed);
            assertEquals(0, shell.part.shell.getOpeningDirection().angleTo(Vec3.Z), 1e-3, "seed " + seed);
            for (FaceNode face : shell.part.graph.faces()) {
                faces.add(new Judged(
                        confidence(shell.part, face),
                        shell.design.types(face.face()).contains(shell.part.type(face))));
            }
        }
        faces.sort(Comparator.comparingDouble(Judged::confidence));
        long wrong = faces.stream().filter(face -> !face.right).count();
        long unsure = faces.stream()
                .limit(faces.size() / 5)
                .filter(face -> !face.right)
                .count();
        assertTrue(wrong <= 0.03 * faces.size(), wrong + " of " + faces.size() + " are wrong");
        assertTrue(3 * unsure >= 2 * wrong, "the least confident fifth holds " + unsure + " of " + wrong);
    }

    @Test
    void nearlyAllFacesOfCurvedShellsAreRight() {
        int faces = 0;
        int wrong = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SHELLS / 2; seed++) {
            Generated bowl = new GeneratedBowl(seed);
            Analysed part = new Analysed(Draw.step(bowl.script()));
            for (FaceNode face : part.graph.faces()) {
                faces++;
                wrong += bowl.types(face.face()).contains(part.type(face)) ? 0 : 1;
            }
        }
        assertTrue(wrong <= 0.05 * faces, wrong + " of " + faces + " are wrong");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePoseChangesNoType(int seed) {
        Analysed turned =
                built(seed).after("trotate s 5 -40 9 0.3 -0.8 0.5 " + seed * 37 % 360 + "; ttranslate s 300 -70 41");
        assertEquals(built(seed).part.shell.getFaceTypes(), turned.shell.getFaceTypes());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mirroringChangesNoType(int seed) {
        Analysed mirrored = built(seed).after("tmirror s 0 0 0 1 0 0 -copy");
        assertSameTypes(built(seed).part, mirrored, point -> new Vec3(-point.x(), point.y(), point.z()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalingChangesNoType(int seed) {
        for (double scale : new double[] {0.5, 2}) {
            assertSameTypes(
                    built(seed).part,
                    built(seed).after("tscale s 0 0 0 " + scale + " -copy"),
                    point -> point.times(scale));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingFacesChangesNoType(int seed) {
        Built shell = built(seed);
        Analysed split = shell.after(Moulding.text(
                "block -99 -99 -99 % 999 999; bcommon a s t; bcut b s t; bfuse s a b", 0.47 * shell.design.length));
        assertTrue(split.graph.faces().size() > shell.part.graph.faces().size());
        assertSameTypes(split, shell.part, point -> point);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDistantHoleChangesNoType(int seed) {
        GeneratedShell design = built(seed).design;
        Vec3 spot = built(seed).part.graph.faces().stream()
                .filter(face -> built(seed).part.type(face) == FaceType.INNER_BOTTOM)
                .flatMap(face -> face.probes().stream().map(Probe::point))
                .filter(point -> Math.abs(point.z() - design.floor) < Moulding.SLACK)
                .max(Comparator.comparingDouble(point -> clearance(built(seed).part, point)))
                .orElseThrow();
        Analysed drilled = built(seed)
                .after(Moulding.text("pin % % -1 % %; cut", spot.x(), spot.y(), design.floor + 0.01, design.wall / 3));
        assertNotEquals(
                built(seed).part.graph.faces().size(), drilled.graph.faces().size());
        assertSameTypes(built(seed).part, drilled, point -> point);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallFilletChangesNoType(int seed) {
        Analysed rounded = built(seed).after(Moulding.text("""
                foreach e [explode s e] {
                  if {![catch {blend o s % $e; explode o so}]
                      && [string match {*seems to be valid*} [checkshape o_1]]} {
                    copy o_1 s
                    break
                  }
                }""", built(seed).design.wall / 10));
        assertTrue(rounded.graph.faces().size() > built(seed).part.graph.faces().size());
        assertSameTypes(built(seed).part, rounded, point -> point);
    }

    private static Built built(int seed) {
        return BUILT.computeIfAbsent(seed, unused -> {
            GeneratedShell design = new GeneratedShell(seed);
            Path file = Draw.step(design.script());
            return new Built(design, file, new Analysed(file));
        });
    }

    /** The distance from a point to the nearest edge. */
    private static double clearance(Analysed part, Vec3 point) {
        return part.graph.faces().stream()
                .flatMap(face -> face.arcs().stream())
                .flatMap(arc -> arc.stations().stream())
                .mapToDouble(station -> station.point().distanceTo(point))
                .min()
                .orElseThrow();
    }

    private static double confidence(Analysed part, FaceNode face) {
        return part.shell.getConfidences().get(face.id() - 1);
    }

    /** Most probes of each face that is sure of its type lie on faces of that type in the other part. */
    private static void assertSameTypes(Analysed one, Analysed other, UnaryOperator<Vec3> mapping) {
        List<String> changed = new ArrayList<>();
        for (FaceNode face : one.graph.faces()) {
            long same = face.probes().stream()
                    .flatMap(probe -> other.graph.rays().faceAt(outwards(probe, mapping)).stream())
                    .filter(twin -> other.type(twin) == one.type(face))
                    .count();
            if (2 * same < face.probes().size() && confidence(one, face) >= SURE) {
                changed.add(face + ", " + one.type(face));
            }
        }
        assertEquals(List.of(), changed);
    }

    private static Ray outwards(Probe probe, UnaryOperator<Vec3> mapping) {
        Vec3 start = mapping.apply(probe.point().minus(probe.normal().times(0.1)));
        return new Ray(start, mapping.apply(probe.point()).minus(start).unit());
    }
}
