package org.thinwall.mesh.choices;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Finds the nodes and the sides of elements that stand for named faces. */
final class NamedSets {
    private static final Rule IS_COVERED = Rule.ours(
            "mesh.set.face",
            "A named face gives its set the sides of elements that lie on it, with their nodes. If those do not have "
                    + "about its area, as where it was suppressed, it also gives the nodes and sides nearest to it.");

    /** The sides on a face stand for it if they have from so many times less to so many times more area. */
    private static final double AREA_FACTOR = 2;

    /** A face is searched at so many spots along the edge of an element, which misses no node beside it. */
    private static final double SPOTS_PER_EDGE = 16;

    private final Mesh mesh;
    private final MeshSkin skin;
    private final Solid part;
    private final Recorder trace;

    NamedSets(Mesh mesh, MeshSkin skin, Solid part, Recorder trace) {
        this.mesh = mesh;
        this.skin = skin;
        this.part = part;
        this.trace = trace;
    }

    NamedSet of(String name, Set<Integer> faces) {
        NamedSet set = StudyFactory.eINSTANCE.createNamedSet();
        set.setName(name);
        set.getFaces().addAll(faces);
        Set<Integer> nodes = new TreeSet<>();
        Set<ElementSide> sides =
                new TreeSet<>(Comparator.comparingInt(ElementSide::element).thenComparingInt(ElementSide::side));
        for (int id : faces) {
            Face face = part.getFaces().get(id - 1);
            for (SkinSide side : skin.on(id)) {
                sides.add(side.side());
                nodes.addAll(side.side().nodes(mesh));
            }
            if (!isCovered(face)) {
                set.getApproximatedFaces().add(id);
                addNearest(face, nodes, sides);
            }
        }
        set.setNodes(nodes.stream().mapToInt(node -> node).toArray());
        set.setSides(ElementSide.packed(List.copyOf(sides)));
        return set;
    }

    private boolean isCovered(Face face) {
        List<SkinSide> sides = skin.on(face.getId());
        double share = sides.stream().mapToDouble(SkinSide::area).sum() / face.getArea();
        return trace.check(IS_COVERED, Subject.face(face.getId()))
                .atLeast("area of the sides / area of the face", share, Limit.of(1 / AREA_FACTOR, Unit.RATIO))
                .atMost("area of the sides / area of the face", share, Limit.of(AREA_FACTOR, Unit.RATIO))
                .drawing(sides.stream().map(side -> Figure.loop(side.polygon())).toList())
                .passes();
    }

    /** A fillet that became a sharp edge so gets the nodes along that edge, and the sides beside it. */
    private void addNearest(Face face, Set<Integer> nodes, Set<ElementSide> sides) {
        Spot centre = new Spot(face.getCentroid(), Vec3.ZERO, face.getArea());
        List<Spot> spots = Spot.on(face, skin.nearest(centre).edgeLength() / SPOTS_PER_EDGE);
        for (Spot spot : spots.isEmpty() ? List.of(centre) : spots) {
            ElementSide side = skin.nearest(spot).side();
            sides.add(side);
            side.nodes(mesh).stream()
                    .min(Comparator.comparingDouble(node -> mesh.point(node).distanceTo(spot.point())))
                    .ifPresent(nodes::add);
        }
    }
}
