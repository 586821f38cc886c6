package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.CurveKind;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Loop;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.model.brep.Vertex;

/** Builds the model of a solid from the numbers that {@code native/boundary.h} packed. */
final class SolidDecoder {
    /** In the order of OpenCascade's GeomAbs_SurfaceType. */
    private static final List<SurfaceKind> SURFACES = List.of(
            SurfaceKind.PLANE,
            SurfaceKind.CYLINDER,
            SurfaceKind.CONE,
            SurfaceKind.SPHERE,
            SurfaceKind.TORUS,
            SurfaceKind.SPLINE,
            SurfaceKind.SPLINE);
    /** In the order of OpenCascade's GeomAbs_CurveType. */
    private static final List<CurveKind> CURVES = List.of(
            CurveKind.LINE,
            CurveKind.CIRCLE,
            CurveKind.ELLIPSE,
            CurveKind.OTHER,
            CurveKind.OTHER,
            CurveKind.SPLINE,
            CurveKind.SPLINE);

    private final BrepFactory factory = BrepFactory.eINSTANCE;
    private final Solid solid = factory.createSolid();
    private final DoubleBuffer in;

    SolidDecoder(DoubleBuffer in) {
        this.in = in;
    }

    Solid solid() {
        solid.setVolume(in.get());
        solid.setArea(in.get());
        readInto(solid.getVertices(), this::vertex);
        readInto(solid.getEdges(), this::edge);
        readInto(solid.getFaces(), this::face);
        return solid;
    }

    private Vertex vertex(int id) {
        Vertex vertex = factory.createVertex();
        vertex.setId(id);
        vertex.setPoint(vector());
        return vertex;
    }

    private Edge edge(int id) {
        Edge edge = factory.createEdge();
        edge.setId(id);
        edge.setCurve(kind(CURVES, CurveKind.OTHER));
        edge.setLength(in.get());
        edge.setStart(solid.getVertices().get(integer() - 1));
        edge.setEnd(solid.getVertices().get(integer() - 1));
        edge.setPoints(floats());
        edge.setStations(doubles());
        return edge;
    }

    private Face face(int id) {
        Face face = factory.createFace();
        face.setId(id);
        face.setSurface(kind(SURFACES, SurfaceKind.OTHER));
        face.setArea(in.get());
        face.setCentroid(vector());
        face.setPoints(floats());
        face.setNormals(floats());
        face.setTriangles(
                DoubleStream.of(doubles()).mapToInt(index -> (int) index).toArray());
        face.setProbes(doubles());
        readInto(face.getLoops(), unused -> loop());
        return face;
    }

    private Loop loop() {
        Loop loop = factory.createLoop();
        readInto(loop.getCoedges(), unused -> coedge());
        return loop;
    }

    private Coedge coedge() {
        Coedge coedge = factory.createCoedge();
        coedge.setEdge(solid.getEdges().get(integer() - 1));
        coedge.setReversed(integer() != 0);
        coedge.setStations(doubles());
        return coedge;
    }

    private <T> void readInto(List<T> list, IntFunction<T> item) {
        int count = integer();
        for (int id = 1; id <= count; id++) {
            list.add(item.apply(id));
        }
    }

    private <T> T kind(List<T> known, T other) {
        int code = integer();
        return code < known.size() ? known.get(code) : other;
    }

    private int integer() {
        return (int) in.get();
    }

    private Vec3 vector() {
        return new Vec3(in.get(), in.get(), in.get());
    }

    private double[] doubles() {
        double[] values = new double[integer()];
        in.get(values);
        return values;
    }

    private float[] floats() {
        float[] values = new float[integer()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) in.get();
        }
        return values;
    }
}
