package org.thinwall.render;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RegionResult;
import org.thinwall.trace.Subject;

/** A part's regions, moved apart. Each region is one face of a solid that stands for them all, and has its id. */
public final class Exploded implements Exhibit {
    private static final int INK = 0x1B1E24;
    /** When fully apart, regions lie this share further from the middle than they did. */
    private static final double SPREAD = 0.5;

    private final List<Region> regions;
    private final List<Vec3> moves;
    private final Solid solid = BrepFactory.eINSTANCE.createSolid();
    private @Nullable Picker picker;

    private Exploded(List<Region> regions, List<Vec3> moves, double area) {
        this.regions = regions;
        this.moves = moves;
        solid.setArea(area);
        for (int i = 0; i < regions.size(); i++) {
            Exhibit.addFace(
                    solid,
                    Vec3.packed(moved(regions.get(i).getPoints(), i)),
                    regions.get(i).getNormals(),
                    regions.get(i).getTriangles());
        }
    }

    /** The regions of a part as they lie, if it has been cut. */
    public static Optional<Exploded> of(Part part) {
        return Parts.result(part, RegionResult.class)
                .map(result -> Parts.findings(result, Region.class))
                .filter(regions -> !regions.isEmpty())
                .map(regions -> new Exploded(
                        regions,
                        Collections.nCopies(regions.size(), Vec3.ZERO),
                        part.getSolid().getArea()));
    }

    /** For each region, the way from its place to where it lies when all are fully apart. The largest stays. */
    public List<Vec3> ways(Vec3 up) {
        Region body = Collections.max(regions, Comparator.comparingDouble(region -> Parts.measure(region, "volume")));
        RayCaster caster = new RayCaster(List.of(new TriangleMesh(body.getPoints(), body.getTriangles())));
        DoubleSummaryStatistics heights =
                Vec3.all(body.getPoints()).stream().mapToDouble(up::dot).summaryStatistics();
        double lift = Math.max(heights.getMax() - heights.getMin(), Math.sqrt(solid.getArea()) / 12);
        return regions.stream()
                .map(region -> {
                    Vec3 outwards =
                            region.getCentroid().minus(body.getCentroid()).across(up);
                    Vec3 free = Stream.of(up, outwards.unit(), up.negated())
                            .filter(way -> way.length() > 0
                                    && caster.cast(new Ray(region.getCentroid(), way), RayCaster.Side.FRONT)
                                            .isEmpty())
                            .findFirst()
                            .orElse(up);
                    return region.equals(body)
                            ? Vec3.ZERO
                            : outwards.times(SPREAD).plus(free.times(lift));
                })
                .toList();
    }

    /** The same regions, a share of their {@link #ways} apart. */
    public Exploded apart(List<Vec3> ways, double share) {
        return new Exploded(regions, ways.stream().map(way -> way.times(share)).toList(), solid.getArea());
    }

    @Override
    public Solid solid() {
        return solid;
    }

    /** Made when it is first asked for, since most pictures are never clicked on. */
    @Override
    public synchronized Picker picker() {
        if (picker == null) {
            picker = new Picker(solid);
        }
        return picker;
    }

    /** Coloured by kind. Regions are outlined if they, or what they were cut for, are among some subjects. */
    @Override
    public Look look(Collection<Subject> selection) {
        Look look = new Look(solid);
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < regions.size(); i++) {
            Region region = regions.get(i);
            counts.merge(region.getCategory(), 1, Integer::sum);
            look.paint(i + 1, Palette.region(region.getCategory()));
            List<Vec3> wires = moved(region.getWires(), i);
            look.paintWires(wires, INK);
            if (isAmong(region, selection)) {
                look.outline(wires, Palette.SUBJECT, 3);
            }
        }
        counts.forEach((kind, count) -> look.addKey(kind + " (" + count + ")", Palette.region(kind)));
        return look;
    }

    /** The nodes of the regions that some subjects stand for. */
    @Override
    public List<Vec3> points(Collection<Subject> subjects) {
        return IntStream.range(0, regions.size())
                .filter(i -> isAmong(regions.get(i), subjects))
                .mapToObj(i -> moved(regions.get(i).getPoints(), i))
                .flatMap(List::stream)
                .toList();
    }

    /** The region that a face of its solid stands for. */
    @Override
    public Subject subject(int face) {
        return Subjects.of(regions.get(face - 1));
    }

    private static boolean isAmong(Region region, Collection<Subject> subjects) {
        return subjects.stream()
                .anyMatch(subject -> subject.equals(Subjects.of(region))
                        || subject.toString().equals(region.getOrigin()));
    }

    private List<Vec3> moved(float[] points, int region) {
        return Vec3.all(points).stream().map(moves.get(region)::plus).toList();
    }
}
