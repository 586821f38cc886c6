package org.thinwall.kernel;

import java.util.stream.DoubleStream;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.CurveKind;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Loop;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.model.brep.Vertex;

/** Copies a B-rep from the kernel into the model, which stores stations and probes as flat arrays. */
final class SolidBuilder {
    private final BrepFactory factory = BrepFactory.eINSTANCE;
    private final Solid solid = factory.createSolid();

    private SolidBuilder() {}

    static Solid copyOf(Occt.Solid given) {
        SolidBuilder builder = new SolidBuilder();
        builder.solid.setVolume(given.volume());
        builder.solid.setArea(given.area());
        for (Occt.Vec3 point : given.vertices().get()) {
            builder.addVertex(point);
        }
        for (Occt.Edge edge : given.edges().get()) {
            builder.addEdge(edge);
        }
        for (Occt.Face face : given.faces().get()) {
            builder.addFace(face);
        }
        return builder.solid;
    }

    private void addVertex(Occt.Vec3 point) {
        Vertex vertex = factory.createVertex();
        vertex.setId(solid.getVertices().size() + 1);
        vertex.setPoint(Natives.vec3(point));
        solid.getVertices().add(vertex);
    }

    private void addEdge(Occt.Edge given) {
        Edge edge = factory.createEdge();
        edge.setId(solid.getEdges().size() + 1);
        edge.setCurve(CurveKind.valueOf(given.curve().intern().name()));
        edge.setLength(given.length());
        edge.setStart(solid.getVertices().get(given.start() - 1));
        edge.setEnd(solid.getVertices().get(given.end() - 1));
        edge.setPoints(Natives.orEmpty(given.points()));
        DoubleStream.Builder stations = DoubleStream.builder();
        for (Occt.EdgeStation station : given.stations().get()) {
            append(station.point(), stations);
            append(station.tangent(), stations);
        }
        edge.setStations(stations.build().toArray());
        solid.getEdges().add(edge);
    }

    private void addFace(Occt.Face given) {
        Face face = factory.createFace();
        face.setId(solid.getFaces().size() + 1);
        face.setSurface(SurfaceKind.valueOf(given.surface().intern().name()));
        face.setArea(given.area());
        face.setCentroid(Natives.vec3(given.centroid()));
        face.setPoints(Natives.orEmpty(given.points()));
        face.setNormals(Natives.orEmpty(given.normals()));
        face.setTriangles(Natives.orEmpty(given.triangles()));
        DoubleStream.Builder probes = DoubleStream.builder();
        for (Occt.Probe probe : given.probes().get()) {
            append(probe.point(), probes);
            append(probe.normal(), probes);
            probes.add(probe.curvature()).add(probe.crossCurvature());
            append(probe.bend(), probes);
        }
        face.setProbes(probes.build().toArray());
        face.getLoops().addAll(Natives.list(given.loops().get(), this::loop));
        solid.getFaces().add(face);
    }

    private Loop loop(Occt.Loop given) {
        Loop loop = factory.createLoop();
        loop.getCoedges().addAll(Natives.list(given.coedges().get(), this::coedge));
        return loop;
    }

    private Coedge coedge(Occt.Coedge given) {
        Coedge coedge = factory.createCoedge();
        coedge.setEdge(solid.getEdges().get(given.edge() - 1));
        coedge.setReversed(given.reversed());
        DoubleStream.Builder stations = DoubleStream.builder();
        for (Occt.CoedgeStation station : given.stations().get()) {
            append(station.normal(), stations);
            stations.add(station.curvature());
        }
        coedge.setStations(stations.build().toArray());
        return coedge;
    }

    private static void append(Occt.Vec3 vector, DoubleStream.Builder numbers) {
        numbers.add(vector.x()).add(vector.y()).add(vector.z());
    }
}
