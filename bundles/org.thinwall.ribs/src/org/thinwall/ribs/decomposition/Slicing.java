package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Makes the slicing faces of each region (Lai et al., 4.3.4). */
public final class Slicing {
    private static final Rule SLICES = Rule.of(
            "ribs.slice.faces",
            Paper.LAI.section("4.3.4"),
            "Each loop of boundary edges spans a planar slicing face. Over a curved base face, the slicing "
                    + "face is offset a little into the rib.");

    private final Rails rails;
    private final Predicate<Subject> cautious;

    /** The test picks the regions whose slices are all to stand off from their bases. */
    public Slicing(Rails rails, Predicate<Subject> cautious) {
        this.rails = rails;
        this.cautious = cautious;
    }

    public List<Cutout> cutouts(Decomposition regions) {
        return Stream.concat(
                        regions.segments().stream().map(this::cutout),
                        regions.junctions().stream().map(this::cutout))
                .toList();
    }

    static void record(Site site, Decomposition regions) {
        for (Cutout cutout : new Slicing(site.rails(), region -> false).cutouts(regions)) {
            site.trace()
                    .note(SLICES, cutout.subject())
                    .drawing(cutout.figures())
                    .measured("slicing faces", cutout.faces().size(), Unit.COUNT)
                    .record();
        }
    }

    private Cutout cutout(Segment segment) {
        Piece piece = segment.piece();
        return new Cutout(
                segment.subject(),
                piece.web().chart().lift(piece.area().getInteriorPoint().getCoordinate()),
                segment.dimensions().volume(),
                slices(piece.web(), segment.rings(), cautious.test(segment.subject()), run -> true),
                point -> holds(piece, point));
    }

    /** Its arms slice its sides. That leaves its floor, and whatever its scraps stand against. */
    private Cutout cutout(Junction junction) {
        boolean careful = cautious.test(junction.subject());
        List<Slice> slices = new ArrayList<>();
        for (Piece scrap : junction.scraps()) {
            slices.addAll(slices(scrap.web(), new RunFinder(scrap, rails).all(), careful, Run::isRoot));
        }
        List<Plane> roots = new ArrayList<>();
        for (Arm arm : junction.arms()) {
            for (Run root : arm.roots()) {
                roots.add(new Blade(arm.web(), root, cautious.test(arm.segment().subject()), rails)
                        .planeAt(root.start().equals(arm.end().end())));
            }
        }
        Vec3 up = junction.footprint().get(0).direction();
        for (Vec3 sense : List.of(up, up.negated())) {
            List<Plane> facing = roots.stream()
                    .filter(root -> root.normal().dot(sense) > 0.5)
                    .toList();
            if (!facing.isEmpty()) {
                slices.addAll(floor(junction, level(junction, facing, sense, careful)));
            }
        }
        return new Cutout(junction.subject(), junction.inside(), junction.volume(), slices);
    }

    private List<Slice> slices(Web web, List<List<Run>> rings, boolean careful, Predicate<Run> wanted) {
        List<Slice> slices = new ArrayList<>();
        for (List<Run> ring : rings) {
            List<Optional<Blade>> blades = ring.stream()
                    .map(run ->
                            Optional.of(run).filter(cut -> !cut.free()).map(cut -> new Blade(web, cut, careful, rails)))
                    .toList();
            for (int i = 0; i < blades.size(); i++) {
                Optional<Blade> before = blades.get((i + blades.size() - 1) % blades.size());
                Optional<Blade> after = blades.get((i + 1) % blades.size());
                blades.get(i)
                        .filter(blade -> wanted.test(blade.run()))
                        .ifPresent(blade -> slices.addAll(blade.slices(before, after)));
            }
        }
        return slices;
    }

    /** The plane in which all arms are sliced from their base or, if there is none, one above them all. */
    private static Plane level(Junction junction, List<Plane> roots, Vec3 up, boolean careful) {
        Plane first = roots.get(0);
        if (!careful
                && roots.stream()
                        .allMatch(root -> root.normal().angleTo(first.normal()) < 1e-3
                                && Math.abs(first.height(root.origin())) < Slice.SAME_PLANE)) {
            return first;
        }
        Vec3 normal = Vec3.mean(roots.stream().map(Plane::normal).toList()).unit();
        Vec3 top = Collections.max(roots.stream().map(Plane::origin).toList(), Comparator.comparingDouble(normal::dot));
        return new Plane(top.plus(up.times(Blade.STAND_OFF * thickness(junction))), normal);
    }

    private static List<Slice> floor(Junction junction, Plane level) {
        Geometry footprint = Polygons.hull(junction.footprint().stream()
                .map(corner -> level.flatten(level.meet(corner.origin(), corner.direction())))
                .toList());
        return Polygons.pieces(Polygons.grown(footprint, 3 * Blade.MARGIN * thickness(junction))).stream()
                .map(area -> Slice.of(level, area))
                .toList();
    }

    private static double thickness(Junction junction) {
        return junction.arms().stream()
                .mapToDouble(arm -> arm.web().thickness())
                .max()
                .orElseThrow();
    }

    private static boolean holds(Piece piece, Vec3 point) {
        Coordinate place = piece.web().chart().flatten(point);
        return Polygons.contains(piece.area(), place)
                && piece.web().chart().lift(place).distanceTo(point)
                        < 0.7 * piece.web().thickness();
    }
}
