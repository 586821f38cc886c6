package org.thinwall.mesh.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.BoundaryMesh;
import org.thinwall.mesh.boundary.SkinGuide;
import org.thinwall.trace.Recorder;

class VolumeMesherTest {
    /** So small that every cavity goes to the kernel. */
    private static final double SIZE = 0.7;

    private static final BoundaryMesh TWO_CAVITIES = TestPlate.of(Set.of(TestPlate.node(3, 3), TestPlate.node(9, 9)));

    @Test
    void aPlateWithPartnersEverywhereIsOneHexahedronForEachSquareAndLayer() throws IOException {
        VolumeMesh mesh = mesher(3).mesh(TestPlate.of(Set.of()));
        assertFills(mesh);
        assertEquals(
                3 * TestPlate.CELLS * TestPlate.CELLS,
                mesh.elements().stream()
                        .filter(element -> element.shape() == ElementShape.HEXAHEDRON)
                        .count());
    }

    @Property(tries = 8, seed = "16")
    void whereverItsSidesDifferTheElementsFillThePlate(
            @ForAll @Size(min = 1, max = 25) Set<@IntRange(max = 168) Integer> spoilt,
            @ForAll @IntRange(min = 1, max = 3) int layers)
            throws IOException {
        assertFills(mesher(layers).mesh(TestPlate.of(spoilt)));
    }

    @Test
    void aCavityThatTheKernelFailsOnChangesOnlyItsOwnPlace() throws IOException {
        VolumeMesh sound = mesher(1).mesh(TWO_CAVITIES);
        List<Integer> refused = new ArrayList<>();
        VolumeMesh mended = mesher(1).mesh(TWO_CAVITIES, failingOn(cavity -> {
            if (refused.isEmpty() && cavity.centre().x() > 12) {
                refused.add(cavity.faces().size());
            }
            return cavity.centre().x() > 12 && refused.contains(cavity.faces().size());
        }));
        assertFills(mended);
        Predicate<Vec3> isNear = centre -> centre.distanceTo(new Vec3(18, 18, 0.5)) < 8;
        assertEquals(swept(sound, isNear.negate()), swept(mended, isNear.negate()));
        assertTrue(swept(mended, isNear).size() < swept(sound, isNear).size());
    }

    @Test
    void aCavityThatCannotBeFilledAtAllIsReported() {
        IOException failure =
                assertThrows(IOException.class, () -> mesher(1).mesh(TWO_CAVITIES, failingOn(cavity -> true)));
        assertTrue(failure.getMessage().endsWith("could not be filled"), failure.getMessage());
    }

    private static VolumeMesher mesher(int layers) {
        return new VolumeMesher(
                SIZE,
                layers,
                new SkinGuide() {
                    @Override
                    public double tolerance(Vec3 point) {
                        return 1e-9;
                    }

                    @Override
                    public Vec3 onSkin(Vec3 point, List<List<Vec3>> around) {
                        return point;
                    }
                },
                Recorder.forgetful());
    }

    /** As Gmsh does, it gives up on a whole batch for one cavity. */
    private static CavityFiller.Kernel failingOn(Predicate<Cavity> fails) {
        return (cells, cavities) -> cavities.stream().anyMatch(fails)
                ? cavities.stream().map(cavity -> List.<Cell>of()).toList()
                : new CavityTetrahedra(cells, cavities).fill(SIZE);
    }

    /** The corners of the swept elements at some place. */
    private static Set<Set<Vec3>> swept(VolumeMesh mesh, Predicate<Vec3> place) {
        return mesh.elements().stream()
                .filter(element -> place.test(Vec3.mean(points(mesh, element.nodes()))))
                .filter(element -> element.origin() != VolumeMesh.Origin.FILL)
                .map(element -> Set.copyOf(points(mesh, element.nodes())))
                .collect(Collectors.toSet());
    }

    private static void assertFills(VolumeMesh mesh) {
        double volume = 0;
        double area = 0;
        for (VolumeMesh.Element element : mesh.elements()) {
            List<Vec3> corners = points(mesh, element.nodes());
            assertTrue(element.shape().scaledJacobian(corners) > 0, corners::toString);
            volume += element.shape().size(corners);
            for (List<Integer> face : element.skin()) {
                area += ElementShape.area(points(mesh, face)).length();
            }
        }
        assertEquals(TestPlate.VOLUME, volume, 1e-4);
        assertEquals(2 * TestPlate.VOLUME + 8 * TestPlate.CELLS, area, 1e-4);
    }

    private static List<Vec3> points(VolumeMesh mesh, List<Integer> nodes) {
        return nodes.stream().map(mesh.points()::get).toList();
    }
}
