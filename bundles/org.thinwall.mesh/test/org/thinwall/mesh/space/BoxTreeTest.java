package org.thinwall.mesh.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.geometry.Vec3;

class BoxTreeTest {
    @Property(tries = 50, seed = "16")
    void afterAnyEditsItFindsWhatAFullSearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Vec3> points =
                new ArrayList<>(Stream.generate(() -> point(random)).limit(50).toList());
        BoxTree<Vec3> tree = new BoxTree<>(points, BoxTree::around);
        for (int i = 0; i < 200; i++) {
            points.add(point(random));
            tree.add(points.get(points.size() - 1));
            if (random.nextBoolean()) {
                tree.remove(points.remove(random.nextInt(points.size())));
            }
            Vec3 probe = point(random);
            assertEquals(
                    points.stream()
                            .filter(point -> point.distanceTo(probe) < 0.2)
                            .min(Comparator.comparingDouble(probe::distanceTo)),
                    tree.nearest(probe, 0.2, probe::distanceTo));
        }
    }

    private static Vec3 point(Random random) {
        return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }
}
