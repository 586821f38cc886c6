package org.thinwall.mesh.volume;

import org.thinwall.mesh.boundary.Tune;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/** Fills what the sweeps have left. A cavity that cannot be filled gets the swept cells around it, and grows. */
final class Filler {
    /** Gmsh gets about this many triangles in one run. */
    private static final int BATCH = 30_000;
    /** The rings of swept cells that a cavity may be given. */
    private static final int RINGS = 3;

    private final Front front;
    private final Pyramids pyramids;
    private final double size;

    Filler(Front front, double size) {
        this.front = front;
        this.size = size;
        pyramids = new Pyramids(front);
    }

    /** Fails with a message for users if a cavity stays empty. */
    void fill() throws IOException {
        for (int ring = 0; ; ring++) {
            pyramids.cover();
            Tune.log("pyramids " + front.cells.all().stream().filter(c -> c.shape == ElementShape.PYRAMID).count() + " swept " + front.cells.all().stream().filter(Cell::isSwept).count());
            List<Cavity> failed = fill(Cavity.of(front));
            if (failed.isEmpty()) {
                return;
            } else if (ring == RINGS) {
                throw new IOException("the space around " + failed.get(0).centre() + " could not be filled");
            }
            failed.forEach(this::widen);
        }
    }

    private List<Cavity> fill(List<Cavity> cavities) throws IOException {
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
            if (Quality.ofCone(face.polygon, centre, points) < 0.01 || points.get(face.polygon.node(0)).distanceTo(centre) > 1.5 * size) {
                return false;
            }
        }
        int tip = front.cells.addNode(centre);
        return add(cavity.faces().stream().map(face -> Cell.cone(face.polygon, tip)).toList());
    }

    /** One cavity on which Gmsh gives up takes the rest of its run with it. Those are halved until it is alone. */
    private List<Cavity> fillByGmsh(List<Cavity> batch) throws IOException {
        List<List<Cell>> made = new Delaunay(front.cells, batch).fill(size);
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
        still.addAll(failed.size() > 1 ? fillByGmsh(failed.subList((failed.size() + 1) / 2, failed.size())) : List.of());
        return still;
    }

    private boolean add(List<Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (!front.add(cells.get(i))) {
                Tune.log("FAIL add");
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
        around.stream().filter(cell -> cell.alive).forEach(pyramids::giveBack);
    }
}
