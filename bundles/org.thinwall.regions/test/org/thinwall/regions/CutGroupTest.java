package org.thinwall.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** Regions with one cutting face each, which lie along x at ten times their ids. */
class CutGroupTest {
    private final CutGroup group =
            new CutGroup(IntStream.of(1, 4, 2, 3).mapToObj(CutGroupTest::region).toList());

    @Test
    void aLargeGroupIsHalvedIntoNeighboursThatKeepTheirOrder() {
        assertEquals(List.of(List.of(4, 3), List.of(1, 2)), ids(group.dividedTo(2)));
    }

    @Test
    void theRegionAtAFaultIsCutLast() {
        assertEquals(List.of(List.of(1, 4, 3), List.of(2)), ids(group.dividedAt(List.of(new Vec3(21, 0, 0)), 1)));
    }

    @Test
    void aGroupThatFailsWithNoKnownFaultIsHalved() {
        assertEquals(List.of(List.of(4, 3), List.of(1, 2)), ids(group.dividedAt(List.of(), 1)));
    }

    private static Cutout region(int id) {
        Vec3 corner = new Vec3(10.0 * id, 0, 0);
        List<Slice> faces =
                Slice.spanning(corner, corner.plus(Vec3.Y), corner.plus(Vec3.Y).plus(Vec3.Z), corner.plus(Vec3.Z));
        return new Cutout(new Subject("sheet", id), corner.plus(Vec3.X), 1, faces);
    }

    private static List<List<Integer>> ids(List<CutGroup> groups) {
        return groups.stream()
                .map(part -> part.subjects().stream().map(Subject::id).toList())
                .toList();
    }
}
