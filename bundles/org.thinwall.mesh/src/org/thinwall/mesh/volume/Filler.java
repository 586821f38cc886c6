package org.thinwall.mesh.volume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Fills what the sweeps have left. A cavity that cannot be filled gets the swept cells around it, and grows. */
final class Filler {
    /** Makes the tetrahedra of each of some cavities, or none where it fails. */
    @FunctionalInterface
    interface Kernel {
        List<List<Cell>> fill(Cells cells, List<Cavity> cavities) throws IOException;
    }

    private static final Rule IS_FILLED = Rule.ours(
            "mesh.fill.cavity",
            "A cavity is filled with tetrahedra that keep its triangles. Else it gets the swept elements around it.");

    /** Gmsh gets about this many triangles in one run. */
    private static final int BATCH = 30_000;
    /** The rings of swept cells that a cavity may be given. */
    private static final int RINGS = 3;

    private final Front front;
    private final Pyramids pyramids;
    private final Kernel kernel;
    private final double size;
    private final Recorder trace;

    Filler(Front front, Kernel kernel, double size, Recorder trace) {
        this.kernel = kernel;
        this.trace = trace;
        this.front = front;
        this.size = size;
        pyramids = new Pyramids(front, trace);
    }

    /** Throws an {@link UncheckedIOException} with a message for users if a cavity stays empty. */
    void fill() {
        for (int ring = 0; ; ring++) {
            pyramids.cover();
            List<Cavity> cavities = Cavity.of(front);
            List<Cavity> failed = fill(cavities);
            cavities.forEach(cavity -> record(cavity, !failed.contains(cavity)));
            if (failed.isEmpty()) {
                return;
            } else if (ring == RINGS) {
                throw new UncheckedIOException(new IOException(
                        "a cavity of " + failed.get(0).faces().size() + " triangles could not be filled"));
            }
            failed.forEach(this::widen);
        }
    }

    private void record(Cavity cavity, boolean isFilled) {
        trace.check(IS_FILLED, Subject.PART)
                .measured("volume", cavity.volume(), Unit.CUBIC_MILLIMETRES)
                .is("tetrahedra fill it", isFilled)
                .drawing(cavity.faces().stream()
                        .map(face -> Figure.loop(face.polygon.corners(front.cells.points)))
                        .toList())
                .passes();
    }

    private List<Cavity> fill(List<Cavity> cavities) {
        List<Cavity> failed = new ArrayList<>();
        List<Cavity> batch = new ArrayList<>();
        int triangles = 0;
        for (Cavity cavity : cavities) {
            if (!fillFromCentre(cavity)) {
                batch.add(cavity);
                triangles += cavity.faces().size();
            }
            if (triangles > BATCH) {
                failed.addAll(fillByGmsh(batch));
                batch = new ArrayList<>();
                triangles = 0;
            }
        }
        failed.addAll(batch.isEmpty() ? List.of() : fillByGmsh(batch));
        return failed;
    }

    /** A small cavity that can be seen whole from its centre needs no more than that one node. */
    private boolean fillFromCentre(Cavity cavity) {
        Vec3 centre = cavity.centre();
        List<Vec3> points = front.cells.points;
        for (Front.Face face : cavity.faces()) {
            if (Quality.ofCone(face.polygon, centre, points) < 0.01
                    || points.get(face.polygon.node(0)).distanceTo(centre) > 1.5 * size) {
                return false;
            }
        }
        int tip = front.cells.addNode(centre);
        return add(cavity.faces().stream()
                .map(face -> Cell.cone(face.polygon, tip))
                .toList());
    }

    /** One cavity on which Gmsh gives up takes the rest of its run with it. Those are halved until it is alone. */
    private List<Cavity> fillByGmsh(List<Cavity> batch) {
        List<List<Cell>> made;
        try {
            made = kernel.fill(front.cells, batch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Cavity> failed = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            if (made.get(i).isEmpty() || !add(made.get(i))) {
                failed.add(batch.get(i));
            }
        }
        if (batch.size() == 1 || failed.isEmpty()) {
            return failed;
        }
        List<Cavity> still = new ArrayList<>(fillByGmsh(failed.subList(0, (failed.size() + 1) / 2)));
        still.addAll(
                failed.size() > 1 ? fillByGmsh(failed.subList((failed.size() + 1) / 2, failed.size())) : List.of());
        return still;
    }

    private boolean add(List<Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (!front.add(cells.get(i))) {
                cells.subList(0, i).forEach(front::remove);
                return false;
            }
        }
        return true;
    }

    private void widen(Cavity cavity) {
        Set<Cell> around = new LinkedHashSet<>();
        for (Front.Face face : cavity.faces()) {
            Cell cell = face.cell;
            Cell swept = cell != null && cell.shape == ElementShape.PYRAMID ? cell.neighbours[0] : cell;
            if (swept != null) {
                around.add(swept);
            }
        }
        if (cavity.volume() < 0) {
            // Swept cells have passed over a void, or over each other.
            front.cells.all().stream().filter(cell -> cell.isSwept() && cavity.comesNear(cell.corners(front.cells.points))).forEach(around::add);
        }
        around.stream().filter(cell -> cell.alive).forEach(pyramids::giveBack);
    }
}
