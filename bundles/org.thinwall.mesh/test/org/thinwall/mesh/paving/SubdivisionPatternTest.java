package org.thinwall.mesh.paving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

class SubdivisionPatternTest {
    private static final List<Vec3> SQUARE = List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y);

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void thereIsOneForEachSetOfHalvedEdges(int corners) {
        assertEquals(
                1 << corners,
                SubdivisionPattern.allFor(corners).stream()
                        .map(SubdivisionPattern::halved)
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void theChildrenCoverTheirParentAndFaceItsWay(int corners) {
        List<Vec3> parent = SQUARE.subList(0, corners);
        Vec3[] points = new Vec3[SubdivisionPattern.CENTRE + 1];
        for (int i = 0; i < corners; i++) {
            points[i] = parent.get(i);
            points[SubdivisionPattern.FIRST_MIDDLE + i] = parent.get(i).midway(parent.get((i + 1) % corners));
        }
        points[SubdivisionPattern.CENTRE] = Vec3.mean(parent);
        for (SubdivisionPattern template : SubdivisionPattern.allFor(corners)) {
            double[] areas = template.children().stream()
                    .mapToDouble(child -> ElementShape.area(
                                    child.stream().map(node -> points[node]).toList())
                            .z())
                    .toArray();
            assertTrue(Arrays.stream(areas).allMatch(area -> area > 0), template.toString());
            assertEquals(ElementShape.area(parent).z(), Arrays.stream(areas).sum(), 1e-12, template.toString());
        }
    }
}
