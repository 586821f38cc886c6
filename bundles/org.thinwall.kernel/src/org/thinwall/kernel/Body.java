package org.thinwall.kernel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.LocalTrimming;
import org.thinwall.kernel.occt.Occt;

/**
 * The exact geometry of some solids or faces, held by the kernel. For one thread. The lists are in the order of the
 * ids, which are those that the model of the same shape has.
 */
public final class Body implements AutoCloseable {
    /** A face of a solid, and whether its normal points out of that. */
    public record Use(Chart face, boolean outward) {}

    static {
        LocalTrimming.install(Body::trim);
    }

    private final Occt.Body body;
    private final Evaluator evaluator;
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<Curve> edges = new ArrayList<>();
    private final List<Chart> faces = new ArrayList<>();
    private final List<List<Use>> solids = new ArrayList<>();

    Body(Occt.Body body) {
        this.body = body;
        evaluator = new Evaluator(body);
        try (Occt.Topology topology = body.topology()) {
            vertices.addAll(Natives.list(topology.vertices().get(), Natives::vec3));
            for (Occt.ExactEdge edge : topology.edges().get()) {
                edges.add(new Curve(evaluator, edges.size() + 1, edge));
            }
            for (Occt.ExactFace face : topology.faces().get()) {
                faces.add(new Chart(evaluator, faces.size() + 1, face, edges));
            }
            for (Occt.ExactSolid solid : topology.solids().get()) {
                solids.add(Natives.list(solid.faces().get(), use -> new Use(face(use.face()), use.outward())));
            }
        }
    }

    public Vec3 vertex(int id) {
        return vertices.get(id - 1);
    }

    public List<Vec3> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    public Curve edge(int id) {
        return edges.get(id - 1);
    }

    public List<Curve> edges() {
        return Collections.unmodifiableList(edges);
    }

    public Chart face(int id) {
        return faces.get(id - 1);
    }

    public List<Chart> faces() {
        return Collections.unmodifiableList(faces);
    }

    /** The faces of each solid. */
    public List<List<Use>> solids() {
        return Collections.unmodifiableList(solids);
    }

    /** Cuts a copy with all faces in one call, and gives up after some seconds. The caller closes the result. */
    public Split split(List<? extends CuttingFace> cuts, double seconds) throws CutException {
        return Split.with(cuts, given -> new Occt.Split(body, given, seconds));
    }

    /**
     * Splits some blanks with each other and with this, and gives up after some seconds. The caller closes the result.
     */
    public Trim trim(List<Blank> blanks, double wall, double seconds) throws CutException {
        return trim(blanks, List.of(), wall, seconds);
    }

    /** With no partners, all faces split each other. */
    Trim trim(List<Blank> blanks, List<LocalTrimming.Partners> partners, double wall, double seconds)
            throws CutException {
        try (Occt.UntrimmedPatchVector patches = new Occt.UntrimmedPatchVector();
                Occt.PartnersVector listed = new Occt.PartnersVector()) {
            Natives.fill(patches::resize, patches::get, blanks, (patch, blank) -> blank.copyInto(patch));
            Natives.fill(
                    listed::resize,
                    listed::get,
                    partners,
                    (own, given) -> own.patches(Natives.ints(given.blanks())).faces(Natives.ints(given.faces())));
            return new Trim(CutException.from(() -> new Occt.Trim(body, patches, listed, wall, seconds)));
        }
    }

    /** Writes it in OpenCascade's own format. */
    public void write(Path file) throws IOException {
        try {
            body.writeBrep(file.toString());
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        evaluator.close();
    }

    /** For each face, the numbers from 1 of the solids that it bounds. */
    public Map<Chart, List<Integer>> solidsOfFaces() {
        Map<Chart, List<Integer>> users = new LinkedHashMap<>();
        for (int i = 0; i < solids.size(); i++) {
            for (Use use : solids.get(i)) {
                users.computeIfAbsent(use.face(), unused -> new ArrayList<>()).add(i + 1);
            }
        }
        return users;
    }
}
