package org.thinwall.mesh.volume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.mesh.boundary.BoundaryMesh;
import org.thinwall.mesh.boundary.SkinGuide;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Fills a boundary mesh with elements. */
public final class VolumeMesher {
    private final double size;
    private final int layers;
    private final SkinGuide guide;
    private final Recorder trace;

    /** Takes the largest element size, the elements through a wall, and what holds the skin to the B-rep. */
    public VolumeMesher(double size, int layers, SkinGuide guide, Recorder trace) {
        this.size = size;
        this.layers = layers;
        this.guide = guide;
        this.trace = trace;
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                WallSweep.class,
                JunctionSweep.class,
                CornerRows.class,
                PyramidLayer.class,
                CavityFiller.class,
                Optimiser.class);
    }

    /** Fails with a message for users if some space cannot be filled. */
    public VolumeMesh mesh(BoundaryMesh boundary) throws IOException {
        return mesh(boundary, (cells, cavities) -> new CavityTetrahedra(cells, cavities).fill(size));
    }

    VolumeMesh mesh(BoundaryMesh boundary, CavityFiller.Kernel kernel) throws IOException {
        List<Polygon> skin = boundary.triangles().stream()
                .map(triangle -> new Polygon(triangle.get(0), triangle.get(1), triangle.get(2)))
                .toList();
        Front swept = new Front(new CellMesh(boundary.points()), skin);
        trace.step("Sweep the walls", () -> new WallSweep(boundary, swept, trace).sweep());
        trace.step("Sweep the junctions", () -> new JunctionSweep(swept, trace).sweep());
        Front graded = new LayerDivider(swept, 2, guide::onSkin)
                .divide(new CornerRows(skin, swept.cells.points).edgesToHalve(swept.cells.all(), trace));
        LayerDivider division = new LayerDivider(graded, layers, (point, around) -> point);
        Front front = division.divide(LayerDivider.throughWalls(graded.cells.all()));
        try {
            trace.step("Fill the rest", () -> new CavityFiller(front, kernel, size, trace).fill());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        trace.step("Repair", () -> new Optimiser(front.cells, guide::tolerance, size, trace).optimise());
        long flat = front.cells.all().stream().filter(cell -> cell.quality <= 0).count();
        if (flat > 0) {
            throw new IOException(flat + " elements without volume could not be mended");
        }
        return new VolumeMesh(front.cells.points, elements(front.cells.all()), division.edges());
    }

    private static List<VolumeMesh.Element> elements(List<Cell> cells) {
        Map<Cell, Integer> numbers = new HashMap<>();
        cells.forEach(cell -> numbers.put(cell, numbers.size()));
        List<VolumeMesh.Element> elements = new ArrayList<>();
        for (Cell cell : cells) {
            List<List<Integer>> skin = new ArrayList<>();
            List<Integer> neighbours = new ArrayList<>();
            for (int side = 0; side < cell.faces.length; side++) {
                Integer beyond = numbers.get(cell.neighbours[side]);
                if (beyond == null) {
                    skin.add(cell.faces[side].nodes());
                } else {
                    neighbours.add(beyond);
                }
            }
            elements.add(new VolumeMesh.Element(cell.shape, cell.origin, cell.nodeList(), skin, neighbours));
        }
        return elements;
    }
}
