package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes a rough mid-surface with quadrilaterals. */
public final class Paver {
    private static final Rule IS_PAIRED = Rule.ours(
            "shell.pair",
            "Triangles are paired into quadrilaterals. Around each remaining triangle and each poor element, "
                    + "edges are flipped, collapsed or split where that improves the mesh.");

    private static final Rule IS_DIVIDED = Rule.ours(
            "shell.subdivide",
            "If too many triangles remain, some are split into three quadrilaterals. Each split continues "
                    + "through the neighbouring quadrilaterals to a free edge or another triangle.");

    /** For each round of pairing and smoothing: how much a quadrilateral is expected to gain in those that follow. */
    private static final double[] SMOOTHING_GAINS = {2, 1, 0.5, 0};

    /** The share of triangles that is aimed at. Analysts accept 15%. */
    private static final double MAX_TRIANGLE_SHARE = 0.145;

    /** The most rounds of cutting triangles. */
    private static final int MAX_CUTTING_ROUNDS = 4;

    /** A chain of pairs takes at most so many quadrilaterals apart. */
    private static final int LONGEST_CHAIN = 7;

    /** The middle of an edge lies at most this share of its length off its chord, as on an arc of 100 degrees. */
    private static final double MAX_BULGE = 0.24;

    private final MidMesh mesh = new MidMesh();
    private final ElementSizes sizes;
    private final WallGauge gauge;
    private final Recorder trace;

    public Paver(ElementSizes sizes, WallGauge gauge, Recorder trace) {
        this.sizes = sizes;
        this.gauge = gauge;
        this.trace = trace;
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(MidMeshCleaner.class, NodePlacer.class, Paver.class);
    }

    public PavedSurface pave(RoughSurface rough) {
        MidMeshCleaner cleaner = new MidMeshCleaner(mesh, sizes, gauge, trace);
        trace.step("Absorb the detail", () -> cleaner.clean(rough));
        trace.step("Place the nodes", new NodePlacer(mesh, sizes, gauge, trace)::place);
        trace.step("Pair the triangles", this::pair);
        return paved(trace.stepFor("Leave out the loose pieces", cleaner::removeCrumbs));
    }

    private void pair() {
        Centring centring = new Centring(gauge);
        Smoother smoother = new Smoother(centring);
        for (double smoothingGain : SMOOTHING_GAINS) {
            new QuadPairing(smoothingGain, triangle -> true).pair(mesh.triangles(), LONGEST_CHAIN);
            mesh.nodes().forEach(smoother::smooth);
            int edits = new LocalRemesher(mesh, centring).run();
            trace.note(IS_PAIRED, Subject.PART)
                    .measured("quadrilaterals", (double) count(4), Unit.COUNT)
                    .measured("triangles left", (double) count(3), Unit.COUNT)
                    .measured("edges flipped, collapsed or split", edits, Unit.COUNT)
                    .drawing(mesh.figures())
                    .record();
        }
        subdivide(centring);
        mesh.orient();
    }

    private void subdivide(Centring centring) {
        for (int round = 0; round < MAX_CUTTING_ROUNDS; round++) {
            long singles = count(3);
            double share = (double) singles / (singles + count(4));
            if (!trace.check(IS_DIVIDED, Subject.PART)
                    .above("triangles / all elements", share, Limit.of(MAX_TRIANGLE_SHARE, Unit.RATIO))
                    .passes()) {
                return;
            }
            // Local remeshing removes about as many triangles again as the cuts do.
            new TriangleCutter(mesh).reach((share + MAX_TRIANGLE_SHARE) / 2).forEach(new Smoother(centring)::smooth);
            new LocalRemesher(mesh, centring).run();
        }
    }

    /** The elements with so many corners. */
    private long count(int corners) {
        return mesh.triangles().stream()
                .filter(triangle -> triangle.leads() && triangle.ring().size() == corners)
                .count();
    }

    private PavedSurface paved(double looseShare) {
        List<Node> nodes = mesh.nodes();
        Centring exact = new Centring(gauge.exactly());
        nodes.stream().filter(node -> node.strayed == 0).forEach(node -> Smoother.settle(node, exact));
        Map<Node, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        List<PavedSurface.Shell> elements = new ArrayList<>();
        List<List<Triangle>> patches = mesh.components(edge -> !edge.isLine());
        for (int patch = 0; patch < patches.size(); patch++) {
            for (Triangle triangle : patches.get(patch)) {
                if (triangle.leads()) {
                    List<Node> ring = triangle.ring();
                    double wall = ring.stream()
                            .mapToDouble(node -> node.wall)
                            .average()
                            .orElseThrow();
                    elements.add(new PavedSurface.Shell(
                            ring.stream().map(numbers::get).toList(), patch, wall));
                }
            }
        }
        Map<Set<Integer>, Vec3> middles = new HashMap<>();
        for (Edge edge : mesh.edges()) {
            Vec3 bulge = edge.from().strayed + edge.to().strayed > 0
                    ? Vec3.ZERO
                    : exact.middle(edge).minus(edge.middle()).across(edge.direction());
            middles.put(
                    Set.of(numbers.get(edge.from()), numbers.get(edge.to())),
                    edge.middle().plus(bulge.length() < MAX_BULGE * edge.length() ? bulge : Vec3.ZERO));
        }
        return new PavedSurface(nodes.stream().map(node -> node.point).toList(), elements, middles, looseShare);
    }
}
