package org.thinwall.kernel;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.LocalTrimming;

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

    private final Occt.Exact exact;
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<Curve> edges = new ArrayList<>();
    private final List<Chart> faces = new ArrayList<>();
    private final List<List<Use>> solids = new ArrayList<>();

    Body(Occt.Exact exact) {
        this.exact = exact;
        DoubleBuffer in = DoubleBuffer.wrap(exact.topology());
        for (int left = (int) in.get(); left > 0; left--) {
            vertices.add(new Vec3(in.get(), in.get(), in.get()));
        }
        for (int left = (int) in.get(); left > 0; left--) {
            edges.add(new Curve(exact, edges.size() + 1, in));
        }
        for (int left = (int) in.get(); left > 0; left--) {
            faces.add(new Chart(exact, faces.size() + 1, in, edges));
        }
        for (int left = (int) in.get(); left > 0; left--) {
            solids.add(Stream.generate(() -> new Use(face((int) in.get()), in.get() != 0))
                    .limit((int) in.get())
                    .toList());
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
        return new Split(exact, cuts, seconds);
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
        Packer out = new Packer().put(blanks.size());
        blanks.forEach(blank -> blank.packInto(out));
        out.put(partners.size());
        for (LocalTrimming.Partners own : partners) {
            out.put(own.blanks().size());
            own.blanks().forEach(out::put);
            out.put(own.faces().size());
            own.faces().forEach(out::put);
        }
        return new Trim(CutException.from(() -> new Occt.Trimming(exact, out.numbers(), wall, seconds)));
    }

    /** Writes it in OpenCascade's own format. */
    public void write(Path file) throws IOException {
        try {
            exact.writeBrep(file.toString());
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        exact.close();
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
