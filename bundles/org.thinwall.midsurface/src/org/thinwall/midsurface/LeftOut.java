package org.thinwall.midsurface;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.Parts;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Patch;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the material that no patch stands for. */
final class LeftOut {
    /** Faces that hang together, and roughly the volume behind them. */
    record Lump(List<FaceNode> faces, double volume) {}

    private static final Rule IS_LEFT_OUT = Rule.ours(
            "midsurface.left-out",
            "Faces that lie further from the surface than a wall is thick are listed as left out.");

    private LeftOut() {}

    static List<Lump> find(StageContext context, Solid surface, List<Patch> patches) {
        double wall = context.meanWall();
        SpaceIndex<Vec3> covered = new SpaceIndex<>();
        double spacing = Math.max(wall, Math.sqrt(surface.getArea() / 20_000));
        for (Face face : surface.getFaces()) {
            double reach = Parts.measure(patches.get(face.getId() - 1), "thickness") / 2 + spacing;
            Spot.on(face, spacing)
                    .forEach(spot -> covered.add(spot.point(), new Box(spot.point(), spot.point()).grown(reach)));
        }
        Set<Integer> sides =
                patches.stream().flatMap(patch -> patch.getFaces().stream()).collect(Collectors.toSet());
        Set<FaceNode> far = context.require(PartGraph.class).faces().stream()
                .filter(face -> !sides.contains(face.id())
                        && 3
                                        * face.probes().stream()
                                                .filter(probe -> covered.near(probe.point(), 0)
                                                        .isEmpty())
                                                .count()
                                > face.probes().size())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Merger<FaceNode> lumps = new Merger<>(far);
        far.forEach(face -> face.neighbours().stream().filter(far::contains).forEach(other -> lumps.join(face, other)));
        return lumps.sets().stream()
                .map(faces -> new Lump(faces, volume(faces)))
                .filter(lump -> context.trace()
                        .check(IS_LEFT_OUT, lump.faces())
                        .above("volume", lump.volume(), Limit.of(0, Unit.CUBIC_MILLIMETRES))
                        .passes())
                .toList();
    }

    /** By the divergence theorem, with the faces closed towards the middle of their border. */
    private static double volume(List<FaceNode> faces) {
        Set<FaceNode> own = Set.copyOf(faces);
        Vec3 apex = Vec3.mean(faces.stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> !own.contains(arc.neighbour()))
                .map(arc -> arc.middle().point())
                .toList());
        return faces.stream()
                .mapToDouble(face -> face.area()
                        * face.probes().stream()
                                .mapToDouble(probe -> probe.point().minus(apex).dot(probe.normal()))
                                .average()
                                .orElse(0)
                        / 3)
                .sum();
    }
}
