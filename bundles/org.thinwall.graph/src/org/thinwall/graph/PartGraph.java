package org.thinwall.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thinwall.model.brep.Loop;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Recorder;

/**
 * The attributed adjacency graphs (AAG) of the edges and faces of one B-rep solid. Lists are in the order of the ids.
 */
public final class PartGraph {
    private final List<FaceNode> faces;
    private final List<EdgeNode> edges;
    private final List<EdgeLoop> loops = new ArrayList<>();
    private final List<Hole> holes = new ArrayList<>();
    private final Rays rays;
    private final double area;

    PartGraph(Solid solid, Recorder trace) {
        faces = solid.getFaces().stream().map(FaceNode::new).toList();
        edges = solid.getEdges().stream().map(EdgeNode::new).toList();
        for (FaceNode face : faces) {
            for (Loop loop : face.face().getLoops()) {
                face.addLoop(loop.getCoedges().stream()
                        .map(coedge -> edges.get(coedge.getEdge().getId() - 1).addUse(face, coedge))
                        .toList());
            }
        }
        rays = new Rays(faces, trace);
        area = solid.getArea();
    }

    public List<FaceNode> faces() {
        return faces;
    }

    public List<EdgeNode> edges() {
        return edges;
    }

    /** The single, virtual and multi-virtual loops. */
    public List<EdgeLoop> loops() {
        return Collections.unmodifiableList(loops);
    }

    public List<Hole> holes() {
        return Collections.unmodifiableList(holes);
    }

    public double area() {
        return area;
    }

    public Rays rays() {
        return rays;
    }

    void add(EdgeLoop loop) {
        loops.add(loop);
        loop.arcs().forEach(arc -> arc.edge().addLoop(loop));
    }

    void add(Hole hole) {
        holes.add(hole);
        hole.faces().forEach(face -> face.setHole(hole));
    }
}
