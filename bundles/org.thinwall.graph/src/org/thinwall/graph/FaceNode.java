package org.thinwall.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A B-rep face with its attributes: a node of the face adjacency graph (Lai et al., table 2). */
public final class FaceNode implements Traceable {
    private final Face face;
    private final Subject subject;
    private final List<Probe> probes;
    private final List<List<Arc>> loops = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private Shape shape = Shape.FREE_FORM;
    private List<FaceNode> group = List.of(this);
    private Optional<Blend> blend = Optional.empty();
    private Optional<Blend> wideBlend = Optional.empty();
    private Optional<Hole> hole = Optional.empty();
    private List<Sighting> behind = List.of();

    FaceNode(Face face) {
        this.face = face;
        subject = Subject.face(face.getId());
        probes = Probe.all(face);
    }

    public int id() {
        return face.getId();
    }

    public Face face() {
        return face;
    }

    @Override
    public Subject subject() {
        return subject;
    }

    public double area() {
        return face.getArea();
    }

    /** The length of its boundary, without seams. */
    public double perimeter() {
        return lengthOf(arc -> true);
    }

    /** The length of those of its coedges that pass a test, without seams. */
    public double lengthOf(Predicate<Arc> test) {
        double length = 0;
        for (Arc arc : arcs) {
            length += !arc.isSeam() && test.test(arc) ? arc.length() : 0;
        }
        return length;
    }

    /** Twice its area over its perimeter: the width of a long strip, and half that of a square. */
    public double width() {
        return 2 * area() / perimeter();
    }

    /**
     * Sample points on the face, each standing for an equal part of its area. There are none if the kernel could not
     * tessellate the face.
     */
    public List<Probe> probes() {
        return probes;
    }

    /** The surface type. */
    public Shape shape() {
        return shape;
    }

    /** Its loops, the outer one first. */
    public List<List<Arc>> loops() {
        return Collections.unmodifiableList(loops);
    }

    /** The coedges of all its loops. */
    public List<Arc> arcs() {
        return Collections.unmodifiableList(arcs);
    }

    /** The other faces with which it shares an edge. */
    public List<FaceNode> neighbours() {
        return arcs.stream()
                .filter(arc -> !arc.isSeam())
                .map(Arc::neighbour)
                .distinct()
                .toList();
    }

    public long convexEdges() {
        return arcs.stream().filter(Arc::isConvex).count();
    }

    public long concaveEdges() {
        return arcs.stream().filter(Arc::isConcave).count();
    }

    /** The faces that are pieces of one plane or surface with it, itself included. */
    public List<FaceNode> group() {
        return group;
    }

    /** The fillet that this face is, if its radius is at most {@code maxFilletRadius}. */
    public Optional<Blend> blend() {
        return blend;
    }

    /** Its blend, or the edge blend that it would be if no radius were too great. */
    public Optional<Blend> blendOfAnyRadius() {
        return blend.or(() -> wideBlend);
    }

    public boolean isBlend() {
        return blend.isPresent();
    }

    public Optional<Hole> hole() {
        return hole;
    }

    public boolean isThroughHole() {
        return hole.filter(Hole::through).isPresent();
    }

    /**
     * The opposite faces: where a ray into the material from each probe comes out. A probe whose ray hit nothing has no
     * entry.
     */
    public List<Sighting> behind() {
        return behind;
    }

    void addLoop(List<Arc> loop) {
        loops.add(loop);
        arcs.addAll(loop);
    }

    void setShape(Shape judged) {
        shape = judged;
    }

    void setGroup(List<FaceNode> pieces) {
        group = pieces;
    }

    void setBlend(Blend found) {
        blend = Optional.of(found);
    }

    void setWideBlend(Blend found) {
        wideBlend = Optional.of(found);
    }

    void setHole(Hole found) {
        hole = Optional.of(found);
    }

    void setBehind(List<Sighting> seen) {
        behind = seen;
    }

    @Override
    public String toString() {
        return subject.toString();
    }
}
