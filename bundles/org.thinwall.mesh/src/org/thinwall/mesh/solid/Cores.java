package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Area;
import org.thinwall.mesh.surface.Post;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Sweeps what it can of the walls in the regions that are left, and meshes their faces around that. */
final class Cores {
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.core", "In a region that is not swept, the inside of each face pair is, if no element is inverted.");

    /** Each try leaves out the cores on the faces that could not be meshed in the one before. */
    private static final int TRIES = 3;

    private final Skin skin;
    private final Recorder trace;
    private final List<Core> cores = new ArrayList<>();

    Cores(Skin skin, Recorder trace) {
        this.skin = skin;
        this.trace = trace;
    }

    /** Takes the outer faces of one region, by the face of the part that each lies on. */
    void plan(FacePair pair, Map<FaceNode, List<Body.Use>> faces, int group) {
        for (Body.Use front : faces.getOrDefault(pair.slab().first(), List.of())) {
            faces.getOrDefault(pair.slab().second(), List.of())
                    .forEach(back -> cores.addAll(Core.between(pair, List.of(front, back), group, skin)));
        }
    }

    /** Returns those that hold. */
    List<Core> sweep() throws IOException {
        Map<Area, List<List<Integer>>> paved =
                skin.fill(cores.stream().map(Core::area).toList());
        cores.removeIf(core -> !paved.containsKey(core.area()));
        cores.forEach(core -> core.sweep(
                paved.getOrDefault(core.area(), List.of()), skin.settings().layers()));
        cores.removeIf(core -> !trace.check(IS_SWEPT, core.pair())
                .above(
                        "least scaled Jacobian",
                        core.stack().elements().stream()
                                .mapToDouble(skin.draft()::scaledJacobian)
                                .min()
                                .orElse(0),
                        SolidMesher.SOUND)
                .passes());
        cores.removeIf(core -> core.faces().stream()
                .anyMatch(face -> around(face, List.of(core)).isEmpty()));
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Map<Chart, List<Area>> rests = new LinkedHashMap<>();
            cores.stream()
                    .flatMap(core -> core.faces().stream())
                    .forEach(face -> rests.computeIfAbsent(face, unused -> around(face, cores)));
            Map<Area, List<List<Integer>>> filled =
                    skin.fill(rests.values().stream().flatMap(List::stream).toList());
            if (!cores.removeIf(core -> core.faces().stream()
                    .map(face -> rests.getOrDefault(face, List.of()))
                    .anyMatch(areas -> areas.isEmpty() || !areas.stream().allMatch(filled::containsKey)))) {
                rests.forEach((face, areas) -> skin.replace(
                        face,
                        areas.stream()
                                .flatMap(area -> filled.getOrDefault(area, List.of()).stream())
                                .toList()));
                return cores;
            }
        }
        return List.of();
    }

    /** What some cores leave of a face; nothing if they do not lie within it, and apart. */
    private List<Area> around(Chart face, List<Core> some) {
        List<List<Post>> rings = Stream.concat(
                        skin.rings(face).stream(),
                        some.stream()
                                .filter(core -> core.faces().contains(face))
                                .flatMap(core -> core.ringsOn(face).stream()))
                .toList();
        List<Area> areas = rings.stream().allMatch(ring -> ring.size() > 2)
                ? Area.within(face, rings, skin.scale(face))
                : List.of();
        return areas.stream().mapToInt(area -> area.rings().size()).sum() == rings.size()
                        && areas.stream().allMatch(Area::isSimple)
                ? areas
                : List.of();
    }
}
