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

/** Decides, before any patch is built, which walls meet and which faces of the solid each ends at. */
final class Junctions {
    private static final Rule MEETS = Rule.ours(
            "midsurface.junction",
            "Two walls meet if their extensions reach into the same material. Only the patches of walls that "
                    + "meet are intersected.");
    private static final Rule ENDS_AT = Rule.ours(
            "midsurface.junction.border",
            "A patch is trimmed by the nearby faces of the solid, except its own two sides and the far side "
                    + "of any wall that it meets.");

    /** In thicknesses: the length of border that one box follows. */
    private static final double STEP = 3;

    /** A box around some of the material that the border of a wall leads into. */
    private record Zone(Wall wall, Box box) {}

    private final Recorder trace;
    private final SpaceIndex<FaceNode> skin = new SpaceIndex<>();
    private final Map<Wall, Set<Wall>> met = new LinkedHashMap<>();
    private final Map<Wall, List<FaceNode>> borders = new HashMap<>();

    Junctions(StageContext context, List<Wall> walls, Extensions extensions) {
        trace = context.trace();
        for (FaceNode face : context.require(PartGraph.class).faces()) {
            if (face.face().getPoints().length > 0) {
                skin.add(face, boxOf(face));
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
            index.near(zone.box()).stream()
                    .map(Zone::wall)
                    .filter(other -> !other.equals(zone.wall()))
                    .forEach(met(zone.wall())::add);
        }
        walls.forEach(wall -> record(wall, extensions));
    }

    /** The other walls that a wall meets. */
    Set<Wall> met(Wall wall) {
        return Objects.requireNonNull(met.get(wall));
    }

    /** The faces of the solid that may trim the patch of a wall. */
    List<FaceNode> borders(Wall wall) {
        return Objects.requireNonNull(borders.get(wall));
    }

    private void record(Wall wall, Extensions extensions) {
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
                .flatMap(box -> skin.near(box).stream())
                .distinct()
                .filter(face -> !sides.contains(face))
                .sorted(Comparator.comparingInt(FaceNode::id))
                .toList();
        trace.note(ENDS_AT, wall.faces())
                .via(faces)
                .measured("faces that may trim it", faces.size(), Unit.COUNT)
                .record();
        borders.put(wall, faces);
    }

    private static Stream<Box> extent(Wall wall, Extensions extensions) {
        return wall instanceof PairedWall paired
                ? Stream.concat(paired.pairs().stream().map(FacePair::box), zones(wall, extensions))
                : zones(wall, extensions);
    }

    /** A bend or a ledge lies in a junction as a whole. */
    private static Stream<Box> zones(Wall wall, Extensions extensions) {
        if (!(wall instanceof PairedWall)) {
            return wall.faces().stream()
                    .flatMap(face -> Spot.on(face.face(), wall.thickness()).stream())
                    .map(spot -> new Box(spot.point(), spot.point()).grown(2 * wall.thickness()));
        }
        return extensions.margins(wall).stream()
                .flatMap(List::stream)
                .filter(margin -> margin.border() != Extensions.Border.FREE && margin.width() > 0)
                .flatMap(Junctions::zones);
    }

    private static Stream<Box> zones(Extensions.Margin margin) {
        FacePair pair = margin.pair();
        int spans = 2 + (int) (margin.stretch().length() / (STEP * pair.thickness()));
        List<List<Vec3>> rays = new ArrayList<>();
        for (int i = 0; i <= spans; i++) {
            double share = (double) i / spans;
            Vec3 start = pair.slab().through(margin.stretch().at(share)).middle();
            rays.add(List.of(
                    start, start.plus(pair.outward(margin.stretch(), share).times(margin.width()))));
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
