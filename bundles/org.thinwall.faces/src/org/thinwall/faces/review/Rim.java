package org.thinwall.faces.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.thinwall.faces.shell.Frame;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** Tells the rim from the windows among the faces that cross the wall. */
final class Rim {
    private static final Rule IS_RIM = Rule.ours(
            "faces.review.rim",
            "Of the rings that part the inner from the outer side, the widest is the rim, "
                    + "and its faces count as inner. The others are windows.");

    private final Body body;
    private final Shell shell;

    Rim(Body body) {
        this.body = body;
        shell = body.shell();
    }

    void tellFromWindows() {
        List<Arc> dividing = shell.faces().stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc ->
                        body.is(arc.face(), Role.LINK) || (shell.isInner(arc.face()) && shell.isOuter(arc.neighbour())))
                .toList();
        List<List<Arc>> rings = joinedByFaces(Regions.chains(dividing));
        double[] spans = DoubleStream.concat(
                        DoubleStream.of(0, 0), rings.stream().mapToDouble(this::span))
                .sorted()
                .toArray();
        for (List<Arc> ring : rings) {
            List<FaceNode> faces = ring.stream()
                    .map(Arc::face)
                    .filter(face -> body.is(face, Role.LINK))
                    .distinct()
                    .toList();
            if (faces.isEmpty()) {
                continue;
            }
            double span = span(ring);
            double widestOther = spans[spans.length - (span == spans[spans.length - 1] ? 2 : 1)];
            if (shell.trace()
                    .check(IS_RIM, faces)
                    .atLeast("span, against the widest other ring", span, Limit.length(widestOther))
                    .thenLabel(body.roles(), Role.RIM)) {
                faces.forEach(face -> shell.sides().assign(face, Side.INNER));
            } else {
                faces.forEach(this::makeWindow);
            }
        }
    }

    private void makeWindow(FaceNode face) {
        body.roles().assign(face, Role.WINDOW);
        shell.sides().remove(face);
        shell.types().assign(face, FaceType.THROUGH_HOLE);
    }

    /** The two loops of a ring-shaped face share no vertex, yet belong together. */
    private List<List<Arc>> joinedByFaces(List<List<Arc>> chains) {
        List<List<Arc>> rings = new ArrayList<>();
        for (List<Arc> chain : chains) {
            Set<FaceNode> links = chain.stream()
                    .map(Arc::face)
                    .filter(face -> body.is(face, Role.LINK))
                    .collect(Collectors.toSet());
            List<Arc> ring = new ArrayList<>(chain);
            rings.removeIf(other -> other.stream().map(Arc::face).anyMatch(links::contains) && ring.addAll(other));
            rings.add(ring);
        }
        return rings;
    }

    /** The diagonal of a ring's box in the part's frame. */
    private double span(List<Arc> ring) {
        Frame frame = shell.frame();
        return Box.around(ring.stream()
                        .flatMap(arc -> arc.stations().stream())
                        .map(station -> new Vec3(
                                station.point().dot(frame.x()), station.point().dot(frame.y()), 0))
                        .toList())
                .diagonal();
    }
}
