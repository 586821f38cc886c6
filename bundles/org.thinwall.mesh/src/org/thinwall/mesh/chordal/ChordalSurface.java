package org.thinwall.mesh.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.mesh.paving.RoughSurface;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Builds a rough mid-surface from the solid alone: the surface that cuts each chord of a wall in its middle. */
public final class ChordalSurface {
    private static final Rule IS_SIDE = Rule.ours(
            "shell.direct.sides",
            "A sample point on the part's boundary lies on the side of a wall, unless the material under it "
                    + "is narrower than it is deep. Then it lies on a rim, and is not used.");
    private static final Rule IS_STUB = Rule.ours(
            "shell.direct.stubs",
            "Lettering, beads and lips that are thinner than their wall and hardly stand out of it get no "
                    + "mid-surface of their own. They add to the thickness of the wall.");
    private static final Rule IS_CHORD = Rule.ours(
            "shell.direct.chords",
            "The sample points are joined into Delaunay tetrahedra. An edge of these that crosses a wall or a "
                    + "junction is a chord, and the mid-surface passes through its midpoint.");

    /** Samples are moved at random by this share of their spacing, so that no five lie on one sphere. */
    private static final double JITTER = 0.01;
    /** The two ends of a chord lie on one wall if the cosine between their normals is under this: 145 degrees. */
    private static final double OPPOSITE_SIDES_COSINE = -0.82;
    /** The debugger draws no more lines than this for one decision. */
    private static final int MAX_FIGURES = 4000;

    private final Chords chords;
    private final RoughSurface surface = new RoughSurface(false);
    private final int[] middles;
    private final Map<Set<Integer>, Integer> forks = new HashMap<>();

    private ChordalSurface(Chords chords) {
        this.chords = chords;
        middles = new int[chords.count()];
        Arrays.fill(middles, -1);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(ChordalSurface.class);
    }

    /** It has no triangles if the part has no wall. */
    public static RoughSurface of(PartShape shape, List<Face> faces, Recorder trace) {
        List<Sample> sides = trace.stepFor("Sample the sides of the walls", () -> sides(shape, faces, trace));
        return sides.size() < 4
                ? new RoughSurface(false)
                : trace.stepFor("Halve the chords", () -> between(sides, shape.caster(), trace));
    }

    private static List<Sample> sides(PartShape shape, List<Face> faces, Recorder trace) {
        RimTest test = new RimTest(shape, faces);
        Map<Boolean, List<Sample>> onRim = new SkinSampler(shape)
                .sample(faces).stream().parallel().collect(Collectors.partitioningBy(test::isOnRim));
        List<Sample> rims = onRim.getOrDefault(true, List.of());
        List<Sample> sides = onRim.getOrDefault(false, List.of());
        trace.check(IS_SIDE, Subject.PART)
                .atLeast("sample points on sides of walls", sides.size(), Limit.count(4))
                .measured("sample points on rims (drawn)", rims.size(), Unit.COUNT)
                .drawing(some(rims, Sample::whisker))
                .passes();
        return withoutStubs(shape, sides, trace);
    }

    private static List<Sample> withoutStubs(PartShape shape, List<Sample> sides, Recorder trace) {
        Map<Boolean, List<Sample>> onStub =
                sides.stream().parallel().collect(Collectors.partitioningBy(new StubTest(shape, sides)::isOnStub));
        List<Sample> stubs = onStub.getOrDefault(true, List.of());
        trace.check(IS_STUB, Subject.PART)
                .above("sample points on such details", stubs.size(), Limit.count(0))
                .drawing(some(stubs, Sample::whisker))
                .passes();
        return onStub.getOrDefault(false, List.of());
    }

    private static RoughSurface between(List<Sample> sides, RayCaster caster, Recorder trace) {
        SplittableRandom random = new SplittableRandom(0);
        List<Vec3> points = new ArrayList<>();
        for (Sample sample : sides) {
            Vec3 jitter = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            points.add(sample.inset().plus(jitter.times(JITTER * sample.spacing())));
        }
        int[] tetrahedra = new Delaunay3d(points).tetrahedra();
        Chords chords = new Chords(sides, tetrahedra, caster);
        ChordalSurface cut = new ChordalSurface(chords);
        for (int at = 0; at < tetrahedra.length; at += 4) {
            cut.cut(Arrays.copyOfRange(tetrahedra, at, at + 4));
        }
        List<Integer> halved = IntStream.range(0, chords.count())
                .filter(edge -> cut.middles[edge] >= 0)
                .boxed()
                .toList();
        trace.check(IS_CHORD, Subject.PART)
                .above("chords", halved.size(), Limit.count(0))
                .measured("tetrahedra", tetrahedra.length / 4.0, Unit.COUNT)
                .drawing(some(
                        halved,
                        edge -> List.of(
                                chords.end(edge, 0).point(), chords.end(edge, 1).point())))
                .passes();
        return cut.surface;
    }

    private static <T> List<Figure> some(List<T> items, Function<T, List<Vec3>> line) {
        int stride = 1 + items.size() / MAX_FIGURES;
        return IntStream.range(0, items.size() / stride)
                .mapToObj(i -> Figure.line(line.apply(items.get(i * stride))))
                .toList();
    }

    /** On each face of a tetrahedron the surface joins the middles of its chords. Within, it spans those lines. */
    private void cut(int[] corners) {
        List<List<Integer>> chordsOfFaces = new ArrayList<>();
        for (int[] face : Delaunay3d.FACES) {
            List<Integer> own = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                int edge = chords.between(corners[face[i]], corners[face[(i + 1) % 3]]);
                if (chords.kind(edge) == Chords.Kind.AIR) {
                    return;
                }
                if (chords.kind(edge) == Chords.Kind.CHORD) {
                    own.add(edge);
                }
            }
            chordsOfFaces.add(own);
        }
        List<int[]> lines = new ArrayList<>();
        for (List<Integer> own : chordsOfFaces) {
            List<Integer> nodes =
                    own.size() < 2 ? List.of() : own.stream().map(this::middle).toList();
            if (nodes.size() == 2) {
                lines.add(new int[] {nodes.get(0), nodes.get(1)});
            } else if (nodes.size() == 3) {
                int fork = forks.computeIfAbsent(Set.copyOf(nodes), unused -> surface.addMean(nodes));
                nodes.forEach(node -> lines.add(new int[] {fork, node}));
            }
        }
        if (lines.size() > 1) {
            span(lines, chordsOfFaces.stream().allMatch(own -> own.size() % 2 == 0));
        }
    }

    /** A closed ring of lines is a fan from one of its nodes, and anything else a fan from a new centre. */
    private void span(List<int[]> lines, boolean isRing) {
        int hub = isRing
                ? lines.get(0)[0]
                : surface.addMean(lines.stream()
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .boxed()
                        .toList());
        for (int[] line : lines) {
            if (line[0] != hub && line[1] != hub) {
                surface.addTriangle(hub, line[0], line[1]);
            }
        }
    }

    private int middle(int chord) {
        if (middles[chord] < 0) {
            Sample one = chords.end(chord, 0);
            Sample other = chords.end(chord, 1);
            boolean isInWall = one.normal().dot(other.normal()) < OPPOSITE_SIDES_COSINE;
            Vec3 normal = isInWall ? one.normal().minus(other.normal()).unit() : Vec3.ZERO;
            double thickness = isInWall
                    ? Math.abs(one.point().beyond(other.point(), normal))
                    : one.point().distanceTo(other.point());
            middles[chord] = surface.addPoint(one.point().midway(other.point()), thickness, normal);
        }
        return middles[chord];
    }
}
