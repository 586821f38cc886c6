package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Rays;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Division;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.study.Region;
import org.thinwall.regions.Regions;
import org.thinwall.sheets.FacePairs;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes all regions: it sweeps blocks, then the cores of the other walls, and fills what is left. */
public final class SolidMesher {
    /** The least scaled Jacobian of a swept element. It is low, since a tiny edge of the part forces a sliver. */
    static final Limit SOUND = Limit.of(2e-4, Unit.RATIO);

    private static final Rule IS_FILLED = Rule.ours(
            "mesh.fill",
            "Pyramids and tetrahedra fill each space that is left. Where they cannot, its faces are "
                    + "meshed more finely, "
                    + "and then its neighbours join it.");
    private static final int MOST_TRIES = 6;

    private final Regions regions;
    private final Body body;
    private final MeshSettings settings;
    private final Recorder trace;
    private final Blocks blocks;
    private final List<FacePair> pairs;
    private final Map<Chart, List<Integer>> users;
    private final Map<Chart, FaceNode> origins = new HashMap<>();
    private final Rays rays;
    private final Map<Chart, Double> fineness = new HashMap<>();
    private final Set<Object> suspected = new HashSet<>();
    private Map<Region, Stack> swept = Map.of();

    public SolidMesher(Regions regions, MeshSettings settings, StageContext context) {
        this.regions = regions;
        this.settings = settings;
        trace = context.trace();
        body = regions.body();
        users = body.solidsOfFaces();
        rays = context.require(PartGraph.class).rays();
        pairs = new ArrayList<>(context.require(FacePairs.class).all());
        blocks = trace.stepFor("Sweeps", () -> new Blocks(regions, trace));
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(Blocks.class, Cores.class, SolidMesher.class);
    }

    /** Empty if some space could not be filled at all. */
    public Optional<Draft> mesh() throws IOException {
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            Division division = new Division(body, settings, fineness);
            blocks.link(division, settings.wall());
            Skin skin = new Skin(new Draft(), division, settings);
            swept = blocks.sweep(skin);
            findOrigins(skin);
            List<Core> cores = cores(skin);
            List<Cavity> cavities = Cavity.within(facets(skin, cores), skin.draft());
            Tetrahedra.fill(cavities, skin.draft(), settings.size());
            List<Cavity> failed = cavities.stream()
                    .filter(cavity -> !trace.check(
                                    IS_FILLED,
                                    cavity.regions().stream()
                                            .map(region -> new Subject(region.getKind(), region.getId()))
                                            .toList())
                            .is("it is closed", cavity.isClosed())
                            .isNot("its boundary crosses itself", cavity.isCrossed())
                            .is("it is filled", cavity.isFilled())
                            .passes())
                    .toList();
            if (failed.isEmpty()) {
                cavities.forEach(Cavity::addElements);
                finish(skin, cores);
                return Optional.of(skin.draft());
            }
            retreat(failed.stream().flatMap(Cavity::suspects).collect(Collectors.toSet()));
        }
        return Optional.empty();
    }

    /** The regions that are sweepable by their shape, and got tetrahedra all the same. */
    public List<Region> unswept() {
        return regions.all().stream()
                .filter(region -> !region.getSource().isEmpty() && !swept.containsKey(region))
                .toList();
    }

    /** A face is refined. What has been suspected before gives up its core, or the block beside it. */
    private void retreat(Set<Object> suspects) {
        body.faces().stream()
                .filter(suspects::contains)
                .forEach(face -> fineness.merge(face, 2.0, (old, factor) -> old * factor));
        suspects.removeIf(suspected::add);
        pairs.removeAll(suspects);
        Set<Region> beside = body.faces().stream()
                .filter(suspects::contains)
                .flatMap(face -> users.getOrDefault(face, List.of()).stream())
                .map(id -> regions.all().get(id - 1))
                .collect(Collectors.toSet());
        blocks.giveUp(block -> beside.contains(block.region()));
    }

    private List<Core> cores(Skin skin) throws IOException {
        Cores cores = new Cores(skin, trace);
        for (Region region : open()) {
            Map<FaceNode, List<Body.Use>> faces = facesOf(region).stream()
                    .filter(use -> origins.containsKey(use.face()))
                    .collect(Collectors.groupingBy(use -> Objects.requireNonNull(origins.get(use.face()))));
            pairs.forEach(pair -> cores.plan(pair, faces, region.getId() - 1));
        }
        return cores.sweep();
    }

    /** The boundary of all that is not swept. */
    private List<Cavity.Facet> facets(Skin skin, List<Core> cores) {
        List<Cavity.Facet> facets = new ArrayList<>();
        for (Region region : open()) {
            for (Body.Use use : facesOf(region)) {
                if (!isShared(use.face())) {
                    skin.replace(
                            use.face(),
                            skin.on(use.face()).stream()
                                    .flatMap(skin::triangles)
                                    .toList());
                }
                if (!isShared(use.face()) || isOnSwept(use.face())) {
                    skin.on(use.face())
                            .forEach(polygon -> facets.add(new Cavity.Facet(
                                    use.outward() ? Skin.reversed(polygon) : polygon, region, use.face())));
                }
            }
        }
        cores.forEach(core -> core.walls()
                .forEach(quad -> facets.add(
                        new Cavity.Facet(quad, regions.all().get(core.stack().group()), core.pair()))));
        return facets;
    }

    private void finish(Skin skin, List<Core> cores) {
        cores.forEach(core -> core.faces()
                .forEach(face -> skin.replace(
                        face,
                        Stream.concat(skin.on(face).stream(), core.polygonsOn(face).stream())
                                .toList())));
        for (Chart face : body.faces()) {
            Optional.ofNullable(origins.get(face))
                    .ifPresent(origin -> skin.draft().addFace(origin.id(), skin.on(face)));
            if (!isShared(face) || isOnSwept(face)) {
                skin.bend(face);
            }
        }
        List<Stack> stacks = Stream.concat(
                        swept.values().stream(), cores.stream().map(Core::stack))
                .toList();
        stacks.forEach(stack -> stack.elements().forEach(skin.draft()::add));
        if (settings.quadratic()) {
            stacks.forEach(stack -> stack.bend(skin.draft()));
            skin.draft().raiseOrder();
        }
    }

    /** Finds the face of the part that each outer face lies on, by a ray through its largest polygon. */
    private void findOrigins(Skin skin) {
        for (Body.Use use : body.solids().stream()
                .flatMap(List::stream)
                .filter(use -> !isShared(use.face()) && !origins.containsKey(use.face()))
                .toList()) {
            Chart face = use.face();
            skin.on(face).stream()
                    .map(skin.draft()::points)
                    .max(Comparator.comparingDouble(
                            polygon -> ElementShape.area(polygon).length()))
                    .flatMap(polygon -> {
                        Coordinate place = face.flatten(Vec3.mean(polygon));
                        Vec3 normal = face.normal(place).times(use.outward() ? 1 : -1);
                        return rays.faceAt(new Ray(face.lift(place).minus(normal.times(settings.wall() / 5)), normal));
                    })
                    .ifPresent(origin -> origins.put(face, origin));
        }
    }

    private List<Region> open() {
        return regions.all().stream()
                .filter(region -> !swept.containsKey(region))
                .toList();
    }

    private boolean isOnSwept(Chart face) {
        return users.getOrDefault(face, List.of()).stream()
                .anyMatch(id -> swept.containsKey(regions.all().get(id - 1)));
    }

    private boolean isShared(Chart face) {
        return users.getOrDefault(face, List.of()).size() > 1;
    }

    private List<Body.Use> facesOf(Region region) {
        return body.solids().get(region.getId() - 1);
    }
}
