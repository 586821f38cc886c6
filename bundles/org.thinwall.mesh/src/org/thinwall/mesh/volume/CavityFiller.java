package org.thinwall.mesh.volume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Fills what the sweeps have left. Where a cavity cannot be filled, it gets the swept cells at that place. */
final class CavityFiller {
    /** Makes the tetrahedra of each of some cavities, or none where it gives up. */
    @FunctionalInterface
    interface Kernel {
        List<List<Cell>> fill(CellMesh cells, List<Cavity> cavities) throws IOException;
    }

    private static final Rule IS_FILLED = Rule.ours(
            "mesh.fill.cavity",
            "Tetrahedra must fill each unswept cavity and keep its boundary triangles. Where they fail, the "
                    + "swept elements nearby are removed and it is filled again.");

    /** Gmsh gets about this many triangles in one run. */
    private static final int TRIANGLES_PER_RUN = 30_000;
    /** How often a cavity may be widened. */
    private static final int MAX_WIDENINGS = 5;
    /** A cavity gets one node at its centre if that is within this many element sizes of all its faces. */
    private static final double SMALL_CAVITY_RADIUS = 1.5;
    /** The tetrahedra on that node must have this quality, which the optimiser can work from. */
    private static final double MIN_CONE_QUALITY = 0.01;

    /** A cavity that is still empty, and the nodes at which filling it went wrong. */
    private record Failure(Cavity cavity, Set<Integer> nodes) {}

    private final Front front;
    private final PyramidLayer pyramids;
    private final Kernel kernel;
    private final double size;
    private final Recorder trace;
    private final List<Failure> failures = new ArrayList<>();

    CavityFiller(Front front, Kernel kernel, double size, Recorder trace) {
        this.front = front;
        this.kernel = kernel;
        this.size = size;
        this.trace = trace;
        pyramids = new PyramidLayer(front, trace);
    }

    /** Throws an {@link UncheckedIOException} with a message for users if a cavity stays empty. */
    void fill() {
        for (int ring = 0; ring <= MAX_WIDENINGS; ring++) {
            failures.clear();
            pyramids.cover();
            fill(Cavity.of(front));
            if (failures.isEmpty()) {
                return;
            }
            for (Failure failure : failures) {
                widen(failure, ring);
            }
        }
        throw new UncheckedIOException(new IOException(
                "a cavity of " + failures.get(0).cavity.faces().size() + " triangles could not be filled"));
    }

    private void fill(List<Cavity> cavities) {
        List<Cavity> batch = new ArrayList<>();
        int triangles = 0;
        for (Cavity cavity : cavities) {
            if (cavity.volume() <= 0) {
                take(cavity, List.of());
            } else if (isSeenFromCentre(cavity)) {
                int tip = front.cells.addNode(cavity.centre());
                take(
                        cavity,
                        cavity.faces().stream()
                                .map(face -> Cell.cone(face.polygon, tip))
                                .toList());
            } else {
                batch.add(cavity);
                triangles += cavity.faces().size();
            }
            if (triangles > TRIANGLES_PER_RUN) {
                fillByKernel(batch);
                batch = new ArrayList<>();
                triangles = 0;
            }
        }
        fillByKernel(batch);
    }

    private boolean isSeenFromCentre(Cavity cavity) {
        Vec3 centre = cavity.centre();
        List<Vec3> points = front.cells.points;
        return cavity.faces().stream()
                .allMatch(face -> CellQuality.ofCone(face.polygon, centre, points) >= MIN_CONE_QUALITY
                        && points.get(face.polygon.node(0)).distanceTo(centre) <= SMALL_CAVITY_RADIUS * size);
    }

    /** One cavity on which Gmsh gives up takes the rest of its run with it. Those are halved until it is alone. */
    private void fillByKernel(List<Cavity> batch) {
        List<List<Cell>> made;
        try {
            made = batch.isEmpty() ? List.of() : kernel.fill(front.cells, batch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Cavity> lost = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            if (made.get(i).isEmpty() && batch.size() > 1) {
                lost.add(batch.get(i));
            } else {
                take(batch.get(i), made.get(i));
            }
        }
        if (!lost.isEmpty()) {
            fillByKernel(lost.subList(0, lost.size() / 2));
            fillByKernel(lost.subList(lost.size() / 2, lost.size()));
        }
    }

    /** Adds the cells of a cavity if they fill it, and else notes the failure. */
    private void take(Cavity cavity, List<Cell> cells) {
        Set<Integer> faults = cavity.faultsOf(cells, front.cells.points);
        for (int i = 0; i < cells.size() && faults.isEmpty(); i++) {
            if (!front.add(cells.get(i))) {
                cells.subList(0, i).forEach(front::remove);
                faults.addAll(cells.get(i).nodeList());
            }
        }
        if (!trace.check(IS_FILLED, Subject.PART)
                .measured("volume", cavity.volume(), Unit.CUBIC_MILLIMETRES)
                .measured("tetrahedra", cells.size(), Unit.COUNT)
                .atMost("nodes where the boundary is lost", faults.size(), Limit.count(0))
                .drawing(cavity.faces().stream()
                        .filter(face -> faults.isEmpty() || touches(face, faults))
                        .map(face -> Figure.loop(face.polygon.corners(front.cells.points)))
                        .toList())
                .passes()) {
            failures.add(new Failure(cavity, faults));
        }
    }

    /** Gives back the swept cells at the faults, and with each further attempt those one more ring away. */
    private void widen(Failure failure, int rings) {
        Set<Integer> near = new HashSet<>(failure.nodes);
        List<Front.Face> faces = List.of();
        for (int ring = 0; ring <= rings; ring++) {
            faces = failure.cavity.faces().stream()
                    .filter(face -> touches(face, near))
                    .toList();
            faces.forEach(face -> near.addAll(face.polygon.nodes()));
        }
        Set<Cell> around = new LinkedHashSet<>();
        for (Front.Face face : faces) {
            Cell cell = face.cell;
            Cell swept = cell != null && cell.shape == ElementShape.PYRAMID ? cell.neighbours[0] : cell;
            if (swept != null) {
                around.add(swept);
            }
        }
        if (failure.cavity.volume() < 0) {
            // Swept cells have passed over a void, or over each other.
            front.cells.all().stream()
                    .filter(cell -> cell.isSwept() && failure.cavity.comesNear(cell.corners(front.cells.points)))
                    .forEach(around::add);
        }
        around.stream().filter(cell -> cell.alive).forEach(pyramids::giveBack);
    }

    private static boolean touches(Front.Face face, Set<Integer> nodes) {
        return face.polygon.nodes().stream().anyMatch(nodes::contains);
    }
}
