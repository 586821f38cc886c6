package org.thinwall.kernel;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;

/** A face of a mid-surface before it is trimmed. Those of one group are sewn where their edges lie within a gap. */
public final class Blank {
    /** The surface is fitted to within this share of the gap. */
    private static final double FIT = 0.05;

    private static final double DEGREES_PER_SPAN = 9;

    private final int group;
    private final double gap;
    private final double[] numbers;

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
        Packer shape = new Packer();
        Envelope box = new Envelope();
        rings.get(0).forEach(run -> run.forEach(box::expandToInclude));
        box.expandBy(beside.period().length() > 0 ? 0 : gap);
        Coordinate low = new Coordinate(box.getMinX(), box.getMinY());
        Coordinate high = new Coordinate(box.getMaxX(), box.getMaxY());

        int rows = count(share -> new Coordinate(low.x + share * box.getWidth(), box.centre().y), beside);
        int columns = count(share -> new Coordinate(box.centre().x, low.y + share * box.getHeight()), beside);
        shape.put(beside.id())
                .put(FIT * gap)
                .put(parameters(beside, low))
                .put(parameters(beside, high))
                .put(rows);
        shape.put(IntStream.range(0, rows * columns)
                .mapToObj(i -> surface.apply(new Coordinate(
                        low.x + box.getWidth() * Math.floorDiv(i, columns) / (rows - 1),
                        low.y + box.getHeight() * (i % columns) / (columns - 1))))
                .toList());
        shape.put(rings.size());
        for (List<List<Coordinate>> ring : rings) {
            shape.put(ring.size());
            ring.forEach(run -> shape.put(
                            run.stream().map(place -> parameters(beside, place)).toList())
                    .put(run.stream().map(surface).toList()));
        }
        numbers = shape.numbers();
    }

    /** A ribbon across a step. */
    public Blank(int group, double gap, CuttingFace ribbon) {
        this.group = group;
        this.gap = gap;
        numbers = new Packer().put(0).put(ribbon).numbers();
    }

    void packInto(Packer out) {

        out.put(group).put(gap).put(numbers.length);
        DoubleStream.of(numbers).forEach(out::put);
    }

    /** The points that a line of the grid needs. */
    private static int count(DoubleFunction<Coordinate> line, Chart chart) {
        double turn = IntStream.range(0, 8)
                .mapToDouble(i -> chart.normal(line.apply(i / 8.0)).angleTo(chart.normal(line.apply((i + 1) / 8.0))))
                .sum();
        return 7 + (int) (turn / DEGREES_PER_SPAN);
    }

    private static Vec3 parameters(Chart chart, Coordinate place) {
        Coordinate uv = chart.parameters(place);
        return new Vec3(uv.x, uv.y, 0);
    }
}
