package org.thinwall.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Edge;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A B-rep edge with its attributes: a node of the edge adjacency graph (Lai et al., table 1). */
public final class EdgeNode implements Traceable {
    /** An edge is a line if it is longer than its chord by less than this fraction. */
    private static final double LINE_TOLERANCE = 1e-4;

    private final Edge edge;
    private final List<Arc> uses = new ArrayList<>(2);
    private final List<EdgeLoop> loops = new ArrayList<>(2);
    private Convexity convexity = Convexity.FREE;
    private double angle;

    EdgeNode(Edge edge) {
        this.edge = edge;
    }

    public int id() {
        return edge.getId();
    }

    public Edge edge() {
        return edge;
    }

    @Override
    public Subject subject() {
        return Subject.edge(id());
    }

    public double length() {
        return edge.getLength();
    }

    /** The vector from the start vertex to the end vertex. */
    public Vec3 chord() {
        return edge.getEnd().getPoint().minus(edge.getStart().getPoint());
    }

    public boolean isLine() {
        return chord().length() >= (1 - LINE_TOLERANCE) * length();
    }

    public Convexity convexity() {
        return convexity;
    }

    /** The angle between the normals of its faces, in degrees: positive if it is convex. */
    public double angle() {
        return angle;
    }

    /** The coedges of this edge: two in a closed solid. */
    public List<Arc> uses() {
        return Collections.unmodifiableList(uses);
    }

    /** The loops that it belongs to. */
    public List<EdgeLoop> loops() {
        return Collections.unmodifiableList(loops);
    }

    Arc addUse(FaceNode face, Coedge coedge) {
        Arc arc = new Arc(face, this, coedge);
        if (uses.size() % 2 == 1) {
            arc.pairWith(uses.get(uses.size() - 1));
        }
        uses.add(arc);
        return arc;
    }

    void addLoop(EdgeLoop loop) {
        loops.add(loop);
    }

    void setConvexity(Convexity judged, double degrees) {
        convexity = judged;
        angle = degrees;
    }

    @Override
    public String toString() {
        return subject().toString();
    }
}
