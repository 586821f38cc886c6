package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.Settings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;

/**
 * An angle bracket of a random size, in a random pose, with a sound mesh of one shape. Before the pose, its walls are 1
 * thick, its legs run along X and Z, and its heel along Y. A solid mesh has three layers.
 */
final class MeshedAngle {
    /** The size of an element along a wall. */
    static final double STEP = 1;

    private static final List<Double> LAYERS = List.of(0.0, 1 / 3.0, 2 / 3.0, 1.0);

    final TestMesh mesh;
    final double leg;
    final double width;

    private final ElementShape shape;
    private final double scale;
    private final UnaryOperator<Vec3> pose;

    MeshedAngle(ElementShape shape, boolean quadratic, Random random) {
        this(shape, quadratic, random, 6 + random.nextInt(4), 5 + random.nextInt(4));
    }

    MeshedAngle(ElementShape shape, boolean quadratic, Random random, int stepsOfLeg, int stepsOfWidth) {
        this.shape = shape;
        leg = 1 + STEP * stepsOfLeg;
        width = STEP * stepsOfWidth;
        scale = Math.pow(10, random.nextDouble(-1, 2));
        Vec3 axis = gaussian(random).unit();
        Vec3 shift = gaussian(random).times(100 * scale);
        double radians = random.nextDouble(Math.PI);
        pose = point -> point.times(scale).turned(axis, radians).plus(shift);
        mesh = new TestMesh(quadratic, scale);
        List<Double> stations = Stream.concat(
                        shape.isSolid() ? LAYERS.stream() : Stream.of(0.5),
                        IntStream.rangeClosed(1, stepsOfLeg).mapToObj(step -> 1 + STEP * step))
                .toList();
        for (int row = 0; row < stepsOfWidth; row++) {
            if (shape.isSolid()) {
                addSolids(stations, STEP * row);
            } else {
                addShells(stations, STEP * row);
            }
        }
    }

    /** The mesh as it is now, once it has passed through the gate. It may be all triangles. */
    MeshResult checked() {
        return check(mesh.result(pose), Map.of("shellTriangleShare", "1"));
    }

    MeshResult check(MeshResult result, Map<String, String> settings) {
        try (StageContext context =
                new StageContext(solid(), Settings.of(Gate.settings(), settings), new Recorder(bytes -> {}))) {
            Gate.check(result, context);
        }
        return result;
    }

    MeshResult unchecked() {
        return mesh.result(pose);
    }

    /** In walls, from a point of the posed part to one before the pose. */
    double distance(Vec3 posed, Vec3 unposed) {
        return posed.distanceTo(pose.apply(unposed)) / scale;
    }

    private void addSolids(List<Double> stations, double y) {
        for (int i = 1; i < stations.size(); i++) {
            for (int k = 1; k < stations.size(); k++) {
                if (stations.get(i) <= 1 || stations.get(k) <= 1) {
                    List<Vec3> box = new ArrayList<>();
                    for (double z : stations.subList(k - 1, k + 1)) {
                        box.add(new Vec3(stations.get(i - 1), y, z));
                        box.add(new Vec3(stations.get(i), y, z));
                        box.add(new Vec3(stations.get(i), y + STEP, z));
                        box.add(new Vec3(stations.get(i - 1), y + STEP, z));
                    }
                    box.add(box.get(0).midway(box.get(6)));
                    split(box);
                }
            }
        }
    }

    private void addShells(List<Double> stations, double y) {
        Vec3 across = Vec3.Y.times(STEP);
        for (int i = 1; i < stations.size(); i++) {
            Vec3 near = new Vec3(stations.get(i - 1), y, 0.5);
            Vec3 far = new Vec3(stations.get(i), y, 0.5);
            split(List.of(near, far, far.plus(across), near.plus(across)));
            Vec3 low = new Vec3(0.5, y, stations.get(i - 1));
            Vec3 high = new Vec3(0.5, y, stations.get(i));
            split(List.of(high, low, low.plus(across), high.plus(across)));
        }
    }

    /** Fills a rectangle, or a box whose ninth point is its centre. */
    private void split(List<Vec3> points) {
        String cells =
                switch (shape) {
                    case HEXAHEDRON -> "01234567";
                    case PRISM -> "012456 023467";
                    case PYRAMID -> "01238 76548 45108 56218 67328 74038";
                    case TETRAHEDRON -> "0126 0236 0376 0746 0456 0516";
                    case QUADRILATERAL -> "0123";
                    case TRIANGLE -> "012 023";
                };
        for (List<Integer> cell : ElementShape.indices(cells)) {
            mesh.add(shape, cell.stream().map(points::get).toList());
        }
    }

    private Solid solid() {
        List<Vec3> corners = new ArrayList<>();
        for (double y : List.of(0.0, width)) {
            Stream.of(
                            new Vec3(0, y, 0),
                            new Vec3(leg, y, 0),
                            new Vec3(leg, y, 1),
                            new Vec3(1, y, 1),
                            new Vec3(1, y, leg),
                            new Vec3(0, y, leg))
                    .map(pose)
                    .forEach(corners::add);
        }
        IntStream ends = IntStream.range(1, 5).flatMap(i -> IntStream.of(0, i, i + 1, 6, i + 7, i + 6));
        IntStream sides = IntStream.range(0, 6)
                .flatMap(i -> IntStream.of(i, i + 6, (i + 1) % 6 + 6, i, (i + 1) % 6 + 6, (i + 1) % 6));
        Face skin = BrepFactory.eINSTANCE.createFace();
        skin.setPoints(Vec3.packed(corners));
        skin.setTriangles(IntStream.concat(ends, sides).toArray());
        Solid solid = BrepFactory.eINSTANCE.createSolid();
        solid.getFaces().add(skin);
        double section = 2 * leg - 1;
        solid.setVolume(section * width * scale * scale * scale);
        solid.setArea((2 * section + 4 * leg * width) * scale * scale);
        return solid;
    }

    private static Vec3 gaussian(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
