package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.mesh.volume.VolumeMesh;
import org.thinwall.mesh.volume.VolumeMesh.Element;
import org.thinwall.mesh.volume.VolumeMesh.Origin;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.regions.Regions;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Findings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Unit;

/**
 * Gives each element its region. If the part has been cut, that is the region which holds its centre. Else the mesh has
 * regions of its own: the connected sets of elements that were made in the same way.
 */
final class MeshRegions {
    /** Parallel to no plane that a part is likely to have. */
    private static final Vec3 OBLIQUE = new Vec3(0.53, 0.59, 0.61).unit();

    private final VolumeMesh volume;
    private final SkinMap skin;
    private final Set<Integer> ribSides;
    private final double[] volumes;
    private final int[] regionOfElement;
    private final List<Region> regions = new ArrayList<>();
    private final List<Region> own = new ArrayList<>();

    MeshRegions(VolumeMesh volume, SkinMap skin, StageContext context) {
        this.volume = volume;
        this.skin = skin;
        ribSides = context.find(Ribs.class).stream()
                .flatMap(ribs -> ribs.sides().stream())
                .map(FaceNode::id)
                .collect(Collectors.toSet());
        volumes = volume.elements().stream()
                .mapToDouble(element -> element.shape().size(skin.points(element.nodes())))
                .toArray();
        regionOfElement = new int[volumes.length];
        context.find(Regions.class).ifPresentOrElse(cut -> locateIn(cut.all()), this::growOwn);
    }

    /** The index of an element's region among the names. */
    int of(int element) {
        return regionOfElement[element];
    }

    List<String> names() {
        return regions.stream()
                .map(region -> "region " + region.getId() + " " + region.getCategory())
                .toList();
    }

    /** Adds the mesh's own regions, if it has any, to its findings. */
    void list(MeshResult result) {
        result.getFindings().addAll(own);
    }

    double sweptShare() {
        return IntStream.range(0, volumes.length)
                        .filter(i -> volume.elements().get(i).origin() != Origin.FILL)
                        .mapToDouble(i -> volumes[i])
                        .sum()
                / Arrays.stream(volumes).sum();
    }

    /** A ray from within a region leaves through the back of its boundary first. */
    private void locateIn(List<Region> cut) {
        regions.addAll(cut);
        RayCaster caster = new RayCaster(cut.stream()
                .map(region -> new TriangleMesh(region.getPoints(), region.getTriangles()))
                .toList());
        for (int i = 0; i < volumes.length; i++) {
            Vec3 centre = centre(i);
            regionOfElement[i] = caster.cast(new Ray(centre, OBLIQUE), RayCaster.Side.BACK)
                    .or(() -> caster.cast(new Ray(centre, OBLIQUE.negated()), RayCaster.Side.BACK))
                    .map(Hit::mesh)
                    .orElse(0);
        }
    }

    private void growOwn() {
        List<String> categories = volume.elements().stream().map(this::category).toList();
        Arrays.fill(regionOfElement, -1);
        for (int seed = 0; seed < volumes.length; seed++) {
            if (regionOfElement[seed] < 0) {
                List<Integer> members = new ArrayList<>(List.of(seed));
                regionOfElement[seed] = own.size();
                for (int i = 0; i < members.size(); i++) {
                    for (int next : volume.elements().get(members.get(i)).neighbours()) {
                        if (regionOfElement[next] < 0 && categories.get(next).equals(categories.get(seed))) {
                            regionOfElement[next] = own.size();
                            members.add(next);
                        }
                    }
                }
                own.add(describe(members, categories.get(seed)));
            }
        }
        regions.addAll(own);
        noteNeighbours();
    }

    private String category(Element element) {
        return switch (element.origin()) {
            case WALL -> skin.facesOf(element).stream().anyMatch(ribSides::contains) ? "rib-segment" : "thin-sheet";
            case JUNCTION -> "long-slender";
            case FILL -> "residual";
        };
    }

    private Region describe(List<Integer> members, String category) {
        double total = 0;
        Vec3 moment = Vec3.ZERO;
        Set<Integer> faces = new TreeSet<>();
        for (int member : members) {
            total += volumes[member];
            moment = moment.plus(centre(member).times(volumes[member]));
            faces.addAll(skin.facesOf(volume.elements().get(member)));
        }
        Region region = StudyFactory.eINSTANCE.createRegion();
        region.setKind("region");
        region.setId(own.size() + 1);
        region.getFaces().addAll(faces);
        region.setCategory(category);
        // Its elements show it, so it needs no tessellation.
        region.setPoints(new float[0]);
        region.setNormals(new float[0]);
        region.setTriangles(new int[0]);
        region.setCentroid(moment.times(1 / total));
        Findings.measure(region, "volume", total, Unit.CUBIC_MILLIMETRES);
        return region;
    }

    private void noteNeighbours() {
        List<Set<Integer>> neighbours =
                own.stream().<Set<Integer>>map(region -> new TreeSet<>()).toList();
        for (int i = 0; i < volumes.length; i++) {
            for (int next : volume.elements().get(i).neighbours()) {
                if (of(next) != of(i)) {
                    neighbours.get(of(i)).add(of(next) + 1);
                }
            }
        }
        own.forEach(region -> region.getNeighbours().addAll(neighbours.get(region.getId() - 1)));
    }

    private Vec3 centre(int element) {
        return Vec3.mean(skin.points(volume.elements().get(element).nodes()));
    }
}
