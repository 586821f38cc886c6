package org.thinwall.mesh.volume;

import org.thinwall.mesh.boundary.Tune;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.Boundary;
import org.thinwall.mesh.boundary.BoundaryMesher;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.model.Mesh;

/** Fills a boundary mesh. */
public final class VolumeMesher {
    private VolumeMesher() {}

    public static Draft mesh(BoundaryMesher mesher, Boundary boundary, double size) throws IOException {
        Cells cells = new Cells(boundary.points());
        Front front = new Front(cells, boundary.triangles().stream().map(t -> new Polygon(t.get(0), t.get(1), t.get(2))).toList());
        new WallSweep(boundary, front).sweep();
        Tune.log("walls " + cells.all().size());
        new JunctionSweep(front).sweep();
        Tune.log("junctions " + cells.all().size());
        new Filler(front, size).fill();
        Tune.log("filled " + cells.all().size());
        new Optimiser(cells, point -> Tune.of("skintol", 0.08) * mesher.scale(point), size).optimise();
        Draft draft = new Draft();
        cells.points.forEach(draft::add);
        Map<List<Integer>, List<List<Vec3>>> sides = new LinkedHashMap<>();
        for (Cell cell : cells.all()) {
            draft.add(new Mesh.Element(cell.shape, Arrays.stream(cell.nodes).boxed().toList(), cell.kind.ordinal(), 0));
            for (int side = 0; side < cell.faces.length; side++) {
                Polygon face = cell.faces[side];
                if (cell.neighbours[side] == null) {
                    mesher.faceUnder(face.corners(cells.points)).ifPresent(id -> draft.addFace(id, List.of(face.nodes())));
                    for (int i = 0; i < face.size(); i++) {
                        sides.computeIfAbsent(List.of(Math.min(face.node(i), face.node(i + 1)), Math.max(face.node(i), face.node(i + 1))), k -> new ArrayList<>()).add(face.corners(cells.points));
                    }
                }
            }
        }
        sides.forEach((edge, polygons) -> draft.bend(edge.get(0), edge.get(1), m -> mesher.middleOf(draft.point(edge.get(0)), draft.point(edge.get(1)), polygons)));
        Tune.log("bent");
        draft.raiseOrder();
        Tune.log("raised");
        return draft;
    }
}
