package org.thinwall.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** Questions about how the faces, edges and vertices of a model hang together. */
public final class Boundaries {
    private Boundaries() {}

    public static Stream<Coedge> coedges(Face face) {
        return face.getLoops().stream().flatMap(loop -> loop.getCoedges().stream());
    }

    public static Stream<Edge> edges(Face face) {
        return coedges(face).map(Coedge::getEdge);
    }

    /** A face is listed twice at its seam. */
    public static Map<Edge, List<Face>> facesAtEdges(Solid solid) {
        Map<Edge, List<Face>> faces = new LinkedHashMap<>();
        solid.getFaces()
                .forEach(face -> edges(face)
                        .forEach(edge -> faces.computeIfAbsent(edge, unused -> new ArrayList<>())
                                .add(face)));
        return faces;
    }

    /** The sets of faces that edges join. */
    public static List<List<Face>> pieces(Solid solid) {
        Merger<Face> pieces = new Merger<>(solid.getFaces());
        facesAtEdges(solid).values().forEach(around -> around.forEach(face -> pieces.join(around.get(0), face)));
        return pieces.sets();
    }

    /** The vertices less the edges, and the faces less their inner loops. */
    public static int eulerCharacteristic(Solid solid) {
        return solid.getVertices().size()
                - solid.getEdges().size()
                + solid.getFaces().stream()
                        .mapToInt(face -> 2 - face.getLoops().size())
                        .sum();
    }

    /** Its hits name the faces by their index. */
    public static RayCaster caster(Solid solid) {
        return new RayCaster(solid.getFaces().stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList());
    }
}
