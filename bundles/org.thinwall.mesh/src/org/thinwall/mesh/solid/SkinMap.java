package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.BoundaryMesher;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.mesh.volume.VolumeMesh;

/** Where the skin of a volume mesh lies on the B-rep. */
final class SkinMap {
    private final VolumeMesh volume;
    private final BoundaryMesher mesher;
    private final Map<List<Integer>, Integer> faceOfPolygon = new LinkedHashMap<>();

    SkinMap(VolumeMesh volume, BoundaryMesher mesher) {
        this.volume = volume;
        this.mesher = mesher;
        for (VolumeMesh.Element element : volume.elements()) {
            for (List<Integer> polygon : element.skin()) {
                mesher.faceUnder(points(polygon)).ifPresent(face -> faceOfPolygon.put(polygon, face));
            }
        }
    }

    /** The faces of the B-rep that some element lies on. */
    Set<Integer> faces() {
        return new TreeSet<>(faceOfPolygon.values());
    }

    List<Integer> facesOf(VolumeMesh.Element element) {
        return element.skin().stream()
                .filter(faceOfPolygon::containsKey)
                .map(faceOfPolygon::get)
                .toList();
    }

    void addFaces(MeshBuilder builder) {
        faceOfPolygon.forEach((polygon, face) -> builder.addFace(face, List.of(polygon)));
    }

    /** Puts the middle of each edge of the skin on the B-rep. The edges between layers follow. */
    void bendEdges(MeshBuilder builder) {
        Map<List<Integer>, List<List<Vec3>>> sides = new LinkedHashMap<>();
        for (VolumeMesh.Element element : volume.elements()) {
            for (List<Integer> polygon : element.skin()) {
                for (int i = 0; i < polygon.size(); i++) {
                    int from = polygon.get(i);
                    int to = polygon.get((i + 1) % polygon.size());
                    sides.computeIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), unused -> new ArrayList<>())
                            .add(points(polygon));
                }
            }
        }
        sides.forEach((ends, polygons) -> builder.bend(
                ends.get(0),
                ends.get(1),
                middle -> mesher.middleOf(builder.point(ends.get(0)), builder.point(ends.get(1)), polygons)));
        for (VolumeMesh.LayerEdge edge : volume.layerEdges()) {
            Vec3 bottom = builder.bulge(edge.bottom().get(0), edge.bottom().get(1));
            Vec3 top = builder.bulge(edge.top().get(0), edge.top().get(1));
            builder.bend(
                    edge.ends().get(0), edge.ends().get(1), middle -> middle.plus(bottom.towards(top, edge.share())));
        }
    }

    List<Vec3> points(List<Integer> nodes) {
        return nodes.stream().map(volume.points()::get).toList();
    }
}
