package org.thinwall.mesh.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

class FaceSubdivisionTest {
    @Property(seed = "16")
    void thePiecesOfATriangleCoverItAndAreTheSameFromBehind(
            @ForAll @IntRange(min = 2, max = 6) int count, @ForAll boolean ab, @ForAll boolean bc, @ForAll boolean ca) {
        List<List<Vec3>> front = pieces(count, Vec3.X, Vec3.Y, ab, bc, ca);
        List<List<Vec3>> back = pieces(count, Vec3.Y, Vec3.X, ca, bc, ab);
        assertTrue(front.stream().allMatch(piece -> ElementShape.area(piece).z() > 0));
        assertEquals(
                Math.pow(count, 4) / 2,
                front.stream()
                        .mapToDouble(piece -> ElementShape.area(piece).z())
                        .sum(),
                1e-9);
        assertEquals(unordered(front), unordered(back));
    }

    private static List<List<Vec3>> pieces(int count, Vec3 second, Vec3 third, boolean... isDivided) {
        return new FaceSubdivision(count, isDivided)
                .pieces().stream()
                        .map(piece -> piece.stream()
                                .map(weights -> second.times(weights[1]).plus(third.times(weights[2])))
                                .toList())
                        .toList();
    }

    private static Set<Set<Vec3>> unordered(List<List<Vec3>> pieces) {
        return pieces.stream().map(Set::copyOf).collect(Collectors.toSet());
    }
}
