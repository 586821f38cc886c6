package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Division;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.mesh.surface.Rectangle;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Region;
import org.thinwall.regions.Regions;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes all regions, so that neighbours share their nodes. */
public final class SolidMesher {
    private static final Rule HAS_GRID = Rule.ours(
            "mesh.sweep.walls",
            "A region is swept if each of its walls has four corners, and their nodes can lie opposite each other.");
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.sweep.layers",
            "The sweep holds if the source fits onto the target, and no element is inverted. Else tetrahedra fill the region.");
    private static final Rule IS_FILLED = Rule.ours(
            "mesh.fill",
            "Pyramids and tetrahedra fill each space that is left. Where they cannot, its faces are meshed more finely, "
                    + "and in the end its neighbours join it.");

    private static final int MOST_TRIES = 5;
    private static final Limit SOUND = Limit.of(0.01, Unit.RATIO);

    private final Regions regions;
    private final Body body;
    private final MeshSettings settings;
    private final PartGraph graph;
    private final Recorder trace;
    private final Map<Chart, List<Integer>> users;
    private final Map<Chart, Double> fineness = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Region> swept = new HashSet<>();

    public SolidMesher(Regions regions, MeshSettings settings, PartGraph graph, Recorder trace) {
        this.regions = regions;
        this.settings = settings;
        this.graph = graph;
        this.trace = trace;
        body = regions.body();
        users = body.solidsOfFaces();
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(SolidMesher.class);
    }

    /** Empty if some space could not be filled at all. */
    public Optional<Draft> mesh() throws IOException {
        trace.step(
                "Sweeps",
                () -> regions.all().stream()
                        .filter(region -> !region.getSource().isEmpty())
                        .forEach(region -> {
                            Optional<Block> block = Block.of(region, facesOf(region), this::isShared);
                            trace.check(HAS_GRID, subject(region))
                                    .is("each wall has four corners", block.isPresent())
                                    .then(() -> blocks.add(block.orElseThrow()));
                            if (System.getenv("DBG") != null
                                    && block.isEmpty()
                                    && Parts.measure(region, "volume") > 50 * Math.pow(settings.wall(), 3))
                                System.err.println("  no grid " + region.getId() + " " + region.getCategory() + " "
                                        + (int) Parts.measure(region, "volume") + " "
                                        + facesOf(region).stream()
                                                .map(Body.Use::face)
                                                .filter(f -> Rectangle.of(f).isEmpty())
                                                .map(f -> f.sides().count() + (isShared(f) ? "s" : ""))
                                                .toList());
                        }));
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            Draft draft = new Draft();
            Skin skin = new Skin(draft, division(), settings);
            List<Sweeper> sweepers = sweep(draft, skin);
            List<Cavity> cavities = cavities(draft, skin);
            Tetrahedra.fill(cavities, draft, settings.size());
            List<Cavity> failed = cavities.stream()
                    .filter(cavity -> !trace.check(
                                    IS_FILLED,
                                    cavity.regions().stream()
                                            .map(SolidMesher::subject)
                                            .toList())
                            .is("it is filled", cavity.isFilled())
                            .passes())
                    .toList();
            if (System.getenv("DBG") != null)
                System.err.println("  try " + attempt + " blocks " + blocks.size() + " swept " + swept.size()
                        + " cavities " + cavities.size() + " failed "
                        + failed.stream()
                                .map(c -> c.regions().size() + "r/" + c.faces().size() + "f"
                                        + (c.isClosed() ? "" : " open"))
                                .toList());
            if (failed.isEmpty()) {
                cavities.forEach(Cavity::addElements);
                finish(draft, skin, sweepers);
                return Optional.of(draft);
            }
            retreat(failed, attempt);
        }
        return Optional.empty();
    }

    /** The regions that are sweepable by their shape, and got tetrahedra all the same. */
    public List<Region> unswept() {
        return regions.all().stream()
                .filter(region -> !region.getSource().isEmpty() && !swept.contains(region))
                .toList();
    }

    private void retreat(List<Cavity> failed, int attempt) {
        Set<Chart> around =
                failed.stream().flatMap(cavity -> cavity.faces().stream()).collect(Collectors.toSet());
        if (attempt < 2) {
            around.forEach(face -> fineness.merge(face, 2.0, (old, factor) -> old * factor));
        } else {
            double small = attempt == 2 ? 30 * Math.pow(settings.wall(), 3) : Double.MAX_VALUE;
            blocks.removeIf(block -> Parts.measure(block.region(), "volume") < small
                    && block.faces().stream().anyMatch(use -> around.contains(use.face())));
        }
    }

    /** Gives up the smallest block at which the breaks do not settle, until they do. */
    private Division division() {
        while (true) {
            Division division = new Division(body, settings, fineness);
            grids().forEach(division::link);
            blocks.stream().flatMap(block -> block.throughWall(settings.wall())).forEach(division::layer);
            Set<Chart> restless = division.balance();
            Optional<Block> culprit = blocks.stream()
                    .filter(block -> block.faces().stream().anyMatch(use -> restless.contains(use.face())))
                    .min(Comparator.comparingDouble(block -> Parts.measure(block.region(), "volume")));
            if (culprit.isEmpty()) {
                return division;
            }
            if (System.getenv("DBG") != null) System.err.println("  restless " + restless.size());
            trace.check(HAS_GRID, culprit.get().subject())
                    .is("its nodes settle", false)
                    .passes();
            blocks.remove(culprit.get());
        }
    }

    /** The walls, and those ends that two blocks share. */
    private Set<Rectangle> grids() {
        Map<Chart, Long> ends = blocks.stream()
                .flatMap(block -> block.faces().stream())
                .collect(Collectors.groupingBy(Body.Use::face, Collectors.counting()));
        return blocks.stream()
                .flatMap(block -> Stream.concat(
                        block.walls().stream(),
                        block.ends().anyMatch(face -> ends.getOrDefault(face, 0L) > 1)
                                ? block.ends().flatMap(face -> Rectangle.of(face).stream())
                                : Stream.empty()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A block with an end that is fixed goes first, so that a chain of blocks passes one pattern on. */
    private List<Sweeper> sweep(Draft draft, Skin skin) throws IOException {
        Set<Chart> fixed =
                grids().stream().filter(skin::map).map(Rectangle::face).collect(Collectors.toSet());
        Set<Chart> ends = blocks.stream().flatMap(Block::ends).collect(Collectors.toSet());
        List<Chart> unpaved = skin.pave(
                body.faces().stream().filter(face -> !fixed.contains(face)).toList(), ends::contains);
        if (System.getenv("DBG") != null && !unpaved.isEmpty())
            System.err.println("  unpaved "
                    + unpaved.stream()
                            .map(f -> f.id() + ":" + f.sides().count() + (f.isPlane() ? "p" : "")
                                    + String.format("/%.1e", f.bounds().getArea()))
                            .limit(8)
                            .toList());
        swept.clear();
        List<Sweeper> sweepers = new ArrayList<>();
        List<Block> open = new ArrayList<>(blocks);
        while (!open.isEmpty()) {
            Block block = open.stream()
                    .filter(one -> one.ends().anyMatch(fixed::contains))
                    .findFirst()
                    .orElse(open.get(0));
            open.remove(block);
            sweep(block, fixed, draft, skin).ifPresent(sweeper -> {
                sweepers.add(sweeper);
                swept.add(block.region());
                block.ends().forEach(fixed::add);
            });
        }
        return sweepers;
    }

    private Optional<Sweeper> sweep(Block block, Set<Chart> fixed, Draft draft, Skin skin) {
        Predicate<List<Chart>> bound = end -> end.stream().anyMatch(fixed::contains)
                || end.stream().map(users::get).distinct().count() > 1;
        boolean backwards = bound.test(block.sweep().target())
                || (!bound.test(block.sweep().source())
                        && block.sweep().target().size()
                                > block.sweep().source().size());
        List<Chart> source = backwards ? block.sweep().target() : block.sweep().source();
        List<Chart> target = backwards ? block.sweep().source() : block.sweep().target();
        Sweeper sweeper = new Sweeper(block, source, target, draft, skin);
        boolean walks = block.walls().stream().allMatch(wall -> fixed.contains(wall.face()))
                && source.stream().noneMatch(face -> skin.on(face).isEmpty())
                && sweeper.walk();
        Optional<Map<Integer, Integer>> given =
                !walks ? Optional.empty() : bound.test(target) ? sweeper.matchTarget() : Optional.of(Map.of());
        List<Mesh.Element> elements = given.map(sweeper::elements).orElse(List.of());
        double worst =
                elements.stream().mapToDouble(draft::scaledJacobian).min().orElse(1);
        if (!trace.check(IS_SWEPT, block.subject())
                .is("the walls lead from the source to the target", walks)
                .is("the ends match", given.isPresent())
                .above("least scaled Jacobian", worst, SOUND)
                .passes()) {
            if (System.getenv("DBG") != null
                    && Parts.measure(block.region(), "volume") > 50 * Math.pow(settings.wall(), 3))
                System.err.println("  unswept " + block.subject() + " "
                        + block.region().getCategory() + " " + (int) Parts.measure(block.region(), "volume") + " walks "
                        + walks + " match " + given.isPresent() + " " + (float) worst);
            return Optional.empty();
        }
        if (!bound.test(target)) {
            sweeper.imprint();
        }
        elements.forEach(draft::add);
        return Optional.of(sweeper);
    }

    /** Regions that are not swept and share faces make one cavity. */
    private List<Cavity> cavities(Draft draft, Skin skin) {
        List<Region> open =
                regions.all().stream().filter(region -> !swept.contains(region)).toList();
        Merger<Region> merger = new Merger<>(open);
        open.forEach(region -> region.getNeighbours().stream()
                .map(id -> regions.all().get(id - 1))
                .filter(other -> !swept.contains(other))
                .forEach(other -> merger.join(region, other)));
        List<Cavity> cavities = new ArrayList<>();
        for (List<Region> group : merger.sets()) {
            List<Body.Use> faces = group.stream()
                    .flatMap(region -> facesOf(region).stream())
                    .filter(use -> isOnSwept(use.face()) || !isShared(use.face()))
                    .toList();
            faces.stream()
                    .map(Body.Use::face)
                    .filter(face -> !isShared(face))
                    .forEach(face -> skin.replace(
                            face,
                            skin.on(face).stream().flatMap(skin::triangles).toList()));
            cavities.add(new Cavity(
                    group,
                    faces.stream().map(Body.Use::face).toList(),
                    faces.stream()
                            .flatMap(use -> skin.on(use.face()).stream()
                                    .map(polygon -> use.outward() ? Skin.reversed(polygon) : polygon))
                            .toList(),
                    draft));
        }
        return cavities;
    }

    private void finish(Draft draft, Skin skin, List<Sweeper> sweepers) {
        for (Chart face : body.faces()) {
            if (!isShared(face) && !skin.on(face).isEmpty()) {
                originOf(face, draft.points(skin.on(face).get(skin.on(face).size() / 2)))
                        .ifPresent(origin -> draft.addFace(origin.id(), skin.on(face)));
            }
            if (!isShared(face) || isOnSwept(face)) {
                skin.bend(face);
            }
        }
        if (settings.quadratic()) {
            sweepers.forEach(Sweeper::bendLayers);
            draft.raiseOrder();
        }
    }

    /** The face of the part that a polygon lies on. */
    private Optional<FaceNode> originOf(Chart face, List<Vec3> polygon) {
        Coordinate place = face.flatten(Vec3.mean(polygon));
        Vec3 normal = face.normal(place);
        return graph.rays().faceAt(new Ray(face.lift(place).minus(normal.times(settings.wall() / 20)), normal));
    }

    private boolean isOnSwept(Chart face) {
        return users.getOrDefault(face, List.of()).stream()
                .anyMatch(id -> swept.contains(regions.all().get(id - 1)));
    }

    private boolean isShared(Chart face) {
        return users.getOrDefault(face, List.of()).size() > 1;
    }

    private List<Body.Use> facesOf(Region region) {
        return body.solids().get(region.getId() - 1);
    }

    private static Subject subject(Region region) {
        return new Subject(region.getKind(), region.getId());
    }
}
