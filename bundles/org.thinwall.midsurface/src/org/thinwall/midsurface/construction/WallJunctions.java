package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.Spot;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Decides, before any patch is built, which walls meet and which faces of the solid may trim each patch. */
final class WallJunctions {
    private static final Rule MEETS = Rule.ours(
            "midsurface.junction",
            "Two walls meet if their extensions reach into the same material. Only the patches of walls that "
                    + "meet are intersected.");
    private static final Rule ENDS_AT = Rule.ours(
            "midsurface.junction.border",
            "A patch is trimmed by the nearby faces of the solid, except its own two sides and the far side "
                    + "of any wall that it meets.");

    /** In thicknesses: the length of side edge that one box follows, short enough to follow a curve. */
    private static final double ZONE_LENGTH = 3;

    /** A box around some of the material that the border of a wall leads into. */
    private record Zone(Wall wall, Box box) {}

    private final Recorder trace;
    private final SpaceIndex<FaceNode> solidFaces = new SpaceIndex<>();
    private final Map<Wall, Set<Wall>> met = new LinkedHashMap<>();
    private final Map<Wall, List<FaceNode>> trimmingFaces = new HashMap<>();

    WallJunctions(StageContext context, List<Wall> walls, PatchExtensions extensions) {
        trace = context.trace();
        for (FaceNode face : context.require(PartGraph.class).faces()) {
            if (face.face().getPoints().length > 0) {
                solidFaces.add(face, boxOf(face));
            }
        }
        List<Zone> zones = walls.stream()
                .flatMap(wall -> zones(wall, extensions).map(box -> new Zone(wall, box)))
                .toList();
        SpaceIndex<Zone> index = new SpaceIndex<>();
        zones.forEach(zone -> index.add(zone, zone.box()));
        walls.forEach(wall -> met.put(
                wall,
                new TreeSet<>(Comparator.comparingInt(other -> other.subject().id()))));
        for (Zone zone : zones) {
            for (Zone other : index.near(zone.box())) {
                if (!other.wall().equals(zone.wall())) {
                    met(zone.wall()).add(other.wall());
                }
            }
        }
        walls.forEach(wall -> findTrimmingFaces(wall, extensions));
    }

    /** Returns the other walls that a wall meets. */
    Set<Wall> met(Wall wall) {
        return Objects.requireNonNull(met.get(wall));
    }

    /** Returns the faces of the solid that may trim the patch of a wall. */
    List<FaceNode> trimmingFaces(Wall wall) {
        return Objects.requireNonNull(trimmingFaces.get(wall));
    }

    private void findTrimmingFaces(Wall wall, PatchExtensions extensions) {
        trace.note(MEETS, wall.faces())
                .via(met(wall).stream().map(other -> other.faces().get(0)).toList())
                .measured("walls met", met(wall).size(), Unit.COUNT)
                .record();
        Set<FaceNode> sides = new HashSet<>();
        // A ledge crosses the walls that it joins, and ends at their far sides.
        if (!(wall instanceof Ledge)) {
            met(wall).forEach(other -> sides.addAll(other.faces()));
        }
        // The rim of a rib ends at the near side of a wall, and so must the cut along it.
        for (FaceNode face : wall.faces()) {
            for (FaceNode neighbour : face.neighbours()) {
                sides.remove(neighbour);
                neighbour.neighbours().forEach(sides::remove);
            }
        }
        sides.addAll(wall.faces());
        List<FaceNode> faces = extent(wall, extensions)
                .flatMap(box -> solidFaces.near(box).stream())
                .distinct()
                .filter(face -> !sides.contains(face))
                .sorted(Comparator.comparingInt(FaceNode::id))
                .toList();
        trace.note(ENDS_AT, wall.faces())
                .via(faces)
                .measured("faces that may trim it", faces.size(), Unit.COUNT)
                .record();
        trimmingFaces.put(wall, faces);
    }

    private static Stream<Box> extent(Wall wall, PatchExtensions extensions) {
        return wall instanceof PairedWall paired
                ? Stream.concat(paired.pairs().stream().map(FacePair::box), zones(wall, extensions))
                : zones(wall, extensions);
    }

    /** Returns boxes around the material that a wall's extensions lead into. A bend or a ledge counts as a whole. */
    private static Stream<Box> zones(Wall wall, PatchExtensions extensions) {
        if (!(wall instanceof PairedWall)) {
            return wall.faces().stream()
                    .flatMap(face -> Spot.on(face.face(), wall.thickness()).stream())
                    .map(spot -> new Box(spot.point(), spot.point()).grown(2 * wall.thickness()));
        }
        return extensions.loopsOf(wall).stream()
                .flatMap(ring -> ring.extensions().stream())
                .filter(extension -> extension.border() != PatchExtensions.Border.FREE && extension.width() > 0)
                .flatMap(WallJunctions::zones);
    }

    private static Stream<Box> zones(PatchExtensions.Extension extension) {
        FacePair pair = extension.pair();
        int spans = 2 + (int) (extension.sideEdge().length() / (ZONE_LENGTH * pair.thickness()));
        List<List<Vec3>> rays = new ArrayList<>();
        for (int i = 0; i <= spans; i++) {
            double fraction = (double) i / spans;
            Vec3 start = pair.slab().through(extension.sideEdge().at(fraction)).middle();
            rays.add(List.of(
                    start,
                    start.plus(pair.outward(extension.sideEdge(), fraction).times(extension.width()))));
        }
        return IntStream.range(0, spans)
                .mapToObj(i -> Box.around(rays.get(i))
                        .union(Box.around(rays.get(i + 1)))
                        .grown(pair.thickness() / 2));
    }

    private static Box boxOf(FaceNode face) {
        return Box.around(Vec3.all(face.face().getPoints()));
    }
}
