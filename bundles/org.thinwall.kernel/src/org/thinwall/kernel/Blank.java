package org.thinwall.kernel;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.occt.Occt;

/** An untrimmed patch of a mid-surface. Those of one group are sewn where their edges lie within a gap. */
public final class Blank {
    /** The surface is fitted to within this fraction of the gap. */
    private static final double FIT = 0.05;

    private static final double DEGREES_PER_SPAN = 9;

    /** A point of the patch, and the UV point of the base face that it lies over. */
    private record OffsetPoint(Coordinate uv, Vec3 point) {
        void copyInto(Occt.OffsetPoint target) {
            target.uv().u(uv.x).v(uv.y);
            Natives.set(target.point(), point);
        }
    }

    private record OffsetEdge(List<OffsetPoint> points) {
        void copyInto(Occt.OffsetEdge target) {
            Natives.fill(target.points()::resize, target.points()::get, points, (own, point) -> point.copyInto(own));
        }
    }

    private record OffsetLoop(List<OffsetEdge> edges) {
        void copyInto(Occt.OffsetLoop target) {
            Natives.fill(target.edges()::resize, target.edges()::get, edges, (own, edge) -> edge.copyInto(own));
        }
    }

    private final int group;
    private final double gap;
    /** Copies its geometry into the kernel's patch. */
    private final Consumer<Occt.UntrimmedPatch> geometry;

    /**
     * A face that lies off a face of the solid.
     *
     * @param surface gives its point for each place in that face's chart
     * @param rings its outline and its holes, each as runs that become one edge
     */
    public Blank(
            int group,
            double gap,
            Chart beside,
            Function<Coordinate, Vec3> surface,
            List<List<List<Coordinate>>> rings) {
        this.group = group;
        this.gap = gap;
        Envelope box = new Envelope();
        rings.get(0).forEach(run -> run.forEach(box::expandToInclude));
        box.expandBy(beside.period().length() > 0 ? 0 : gap);
        Coordinate low = new Coordinate(box.getMinX(), box.getMinY());
        Coordinate high = new Coordinate(box.getMaxX(), box.getMaxY());

        int rows = count(fraction -> new Coordinate(low.x + fraction * box.getWidth(), box.centre().y), beside);
        int columns = count(fraction -> new Coordinate(box.centre().x, low.y + fraction * box.getHeight()), beside);
        List<Vec3> grid = IntStream.range(0, rows * columns)
                .mapToObj(i -> surface.apply(new Coordinate(
                        low.x + box.getWidth() * Math.floorDiv(i, columns) / (rows - 1),
                        low.y + box.getHeight() * (i % columns) / (columns - 1))))
                .toList();
        List<OffsetLoop> loops =
                rings.stream().map(ring -> loop(ring, beside, surface)).toList();
        Coordinate min = beside.parameters(low);
        Coordinate max = beside.parameters(high);
        geometry = patch -> {
            Occt.OffsetFace face =
                    patch.offset().baseFace(beside.id()).tolerance(FIT * gap).rows(rows);
            face.bounds().min().u(min.x).v(min.y);
            face.bounds().max().u(max.x).v(max.y);
            Natives.setPoints(face.grid(), grid);
            Natives.fill(face.loops()::resize, face.loops()::get, loops, (own, loop) -> loop.copyInto(own));
        };
    }

    /** A ribbon across a step. */
    public Blank(int group, double gap, CuttingFace ribbon) {
        this.group = group;
        this.gap = gap;
        geometry = patch -> Natives.setFace(patch.isRibbon(true).ribbon(), ribbon);
    }

    void copyInto(Occt.UntrimmedPatch patch) {
        geometry.accept(patch.group(group).gap(gap));
    }

    /** The points that a line of the grid needs. */
    private static int count(DoubleFunction<Coordinate> line, Chart chart) {
        double turn = IntStream.range(0, 8)
                .mapToDouble(i -> chart.normal(line.apply(i / 8.0)).angleTo(chart.normal(line.apply((i + 1) / 8.0))))
                .sum();
        return 7 + (int) (turn / DEGREES_PER_SPAN);
    }

    private static OffsetLoop loop(List<List<Coordinate>> ring, Chart base, Function<Coordinate, Vec3> surface) {
        Function<Coordinate, OffsetPoint> lift = point -> new OffsetPoint(base.parameters(point), surface.apply(point));
        return new OffsetLoop(ring.stream()
                .map(edge -> new OffsetEdge(edge.stream().map(lift).toList()))
                .toList());
    }
}
