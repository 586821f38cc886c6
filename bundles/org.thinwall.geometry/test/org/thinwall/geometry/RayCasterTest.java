package org.thinwall.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RayCasterTest {
    private static final TriangleMesh FLOOR =
            new TriangleMesh(new float[] {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0}, new int[] {0, 1, 2, 0, 2, 3});

    @Test
    void seesOneSideOnly() {
        RayCaster caster = new RayCaster(List.of(FLOOR));
        Ray down = new Ray(new Vec3(1, 3, 5), Vec3.Z.negated());
        assertEquals(5, caster.cast(down, RayCaster.Side.FRONT).orElseThrow().distance(), 1e-12);
        assertEquals(Optional.empty(), caster.cast(down, RayCaster.Side.BACK));
    }

    @Test
    void letsNoRayThroughASharedEdge() {
        assertTrue(new RayCaster(List.of(FLOOR))
                .cast(new Ray(new Vec3(2, 2, 1), Vec3.Z.negated()), RayCaster.Side.FRONT)
                .isPresent());
    }

    @Test
    void findsNothingInNoTriangles() {
        assertEquals(Optional.empty(), new RayCaster(List.of()).cast(new Ray(Vec3.ZERO, Vec3.X), RayCaster.Side.FRONT));
    }

    @Property(tries = 40, seed = "1")
    void theTreeFindsWhatTryingEveryTriangleFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<TriangleMesh> meshes =
                Stream.generate(() -> triangle(random)).limit(150).toList();
        RayCaster all = new RayCaster(meshes);
        List<RayCaster> each =
                meshes.stream().map(mesh -> new RayCaster(List.of(mesh))).toList();
        for (int i = 0; i < 30; i++) {
            Ray ray = new Ray(
                    vector(random),
                    i < 3
                            ? List.of(Vec3.X, Vec3.Y, Vec3.Z).get(i)
                            : vector(random).unit());
            Optional<Double> nearest = each.stream()
                    .flatMap(one -> one.cast(ray, RayCaster.Side.FRONT).stream())
                    .map(Hit::distance)
                    .min(Double::compare);
            assertEquals(nearest, all.cast(ray, RayCaster.Side.FRONT).map(Hit::distance));
        }
    }

    private static TriangleMesh triangle(Random random) {
        float[] points = new float[9];
        IntStream.range(0, 9).forEach(i -> points[i] = (float) random.nextGaussian());
        return new TriangleMesh(points, new int[] {0, 1, 2});
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
