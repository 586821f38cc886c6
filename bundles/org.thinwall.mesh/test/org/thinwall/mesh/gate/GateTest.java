package org.thinwall.mesh.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;

/** Damages sound meshes of every shape and order. The gate must name each damage, and say where it is. */
@PropertyDefaults(tries = 60)
class GateTest {
    @Provide
    Arbitrary<ElementShape> solids() {
        return Arbitraries.of(ElementShape.class).filter(ElementShape::isSolid);
    }

    @Property(seed = "1")
    void aSoundMeshIsOk(@ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        MeshResult result = new MeshedAngle(shape, quadratic, random(seed)).checked();
        assertEquals(Status.OK, result.getStatus(), result.getReason());
        assertEquals(List.of(), result.getFindings());
    }

    @Property(seed = "17", tries = 5)
    void aMeshOfTrianglesIsPartial(@ForAll boolean quadratic, @ForAll long seed) {
        MeshedAngle angle = new MeshedAngle(ElementShape.TRIANGLE, quadratic, random(seed));
        assertEquals(
                "100.0% of its elements are triangles",
                angle.check(angle.unchecked(), Map.of()).getReason());
    }

    @Property(seed = "2")
    void aDroppedLegFailsByItsVolume(@ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random(seed));
        angle.mesh.cells.removeAll(cells(angle, centre -> centre.z() > 1 + MeshedAngle.STEP));
        MeshResult result = angle.checked();
        assertEquals(Status.FAILED, result.getStatus());
        double percent = Double.parseDouble(result.getReason().replaceAll("it has ([\\d.]+)% of .*", "$1"));
        assertEquals(100 * (angle.leg + MeshedAngle.STEP) / (2 * angle.leg - 1), percent, 0.051);
        assertFalse(result.getReason().contains("block"), result.getReason());
    }

    @Property(seed = "3")
    void aDroppedRegionTooSmallToShowInTheVolumeIsFound(
            @ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        Vec3 place = withinLeg(random);
        angle.mesh.cells.removeAll(cells(angle, centre -> isInColumn(centre, place)));
        MeshResult result = angle.checked();
        assertEquals(Status.PARTIAL, result.getStatus());
        assertFalse(result.getReason().contains("%"), result.getReason());
        assertFound("free side inside the material", result, angle, place);
    }

    @Property(seed = "4")
    void aRegionDroppedInsideAWallIsAVoid(
            @ForAll("solids") ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        Vec3 place = withinLeg(random);
        angle.mesh.cells.remove(any(
                cells(angle, centre -> isInColumn(centre, place) && Math.abs(centre.z() - 0.5) < 1 / 6.0), random));
        MeshResult result = angle.checked();
        assertEquals(Status.PARTIAL, result.getStatus());
        assertFound("void", result, angle, place);
    }

    @Property(seed = "5")
    void anUnsharedNodeIsFound(@ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        Vec3 place = withinLeg(random);
        List<Integer> nodes =
                any(cells(angle, centre -> isInColumn(centre, place)), random).nodes();
        int local = random.nextInt(nodes.size());
        Vec3 point = angle.mesh.points.get(nodes.get(local));
        nodes.set(local, angle.mesh.addNode(point));
        MeshResult result = angle.checked();
        assertNotEquals(Status.OK, result.getStatus());
        Finding finding = assertFound("unshared node", result, angle, place);
        assertEquals(0, angle.distance(finding.getCentroid(), point), 1e-6);
        assertEquals(1, Parts.measure(finding, "count"));
    }

    /** The Jacobian at a corner is negative once a mid-side node is nearer to it than a quarter of the edge. */
    @Property(seed = "6")
    void anElementFoldedByAMidSideNodeIsFound(@ForAll ElementShape shape, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, true, random);
        Vec3 place = withinLeg(random);
        TestMesh.Cell cell = any(cells(angle, centre -> isInColumn(centre, place)), random);
        List<Integer> edge = any(shape.edges(), random);
        Vec3 start = angle.mesh.points.get(cell.nodes().get(edge.get(0)));
        Vec3 end = angle.mesh.points.get(cell.nodes().get(edge.get(1)));
        int middle = cell.nodes().get(shape.middleOf(edge.get(0), edge.get(1)));
        angle.mesh.points.set(middle, start.towards(end, 0.3));
        assertEquals(Status.OK, angle.checked().getStatus());
        angle.mesh.points.set(middle, start.towards(end, random.nextDouble(0.2, 0.24)));
        MeshResult result = angle.checked();
        assertEquals(Status.PARTIAL, result.getStatus());
        assertFound("folded element", result, angle, place);
    }

    @Property(seed = "7")
    void anElementTurnedInsideOutFails(
            @ForAll("solids") ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        TestMesh.Cell cell = any(angle.mesh.cells, random);
        List<Vec3> corners = cell.corners().stream().map(angle.mesh.points::get).toList();
        String mirrored =
                switch (shape) {
                    case HEXAHEDRON -> "45670123";
                    case PRISM -> "345012";
                    case PYRAMID -> "32104";
                    default -> "1023";
                };
        angle.mesh.cells.remove(cell);
        angle.mesh.add(
                shape,
                ElementShape.indices(mirrored).get(0).stream().map(corners::get).toList());
        MeshResult result = angle.checked();
        assertEquals(Status.FAILED, result.getStatus());
        assertTrue(result.getReason().startsWith("1 inverted element at element " + angle.mesh.cells.size()));
        assertFound("inverted element", result, angle, angle.mesh.centre(cell));
    }

    /** The end of a leg keeps only a line of nodes or, if it is a shell, one node. */
    @Property(seed = "8")
    void aHingeFails(@ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        Vec3 pivot = new Vec3(angle.leg - MeshedAngle.STEP * (1 + random.nextInt(3)), 0, shape.isSolid() ? 1 : 0.5);
        boolean byLine = shape.isSolid() && random.nextBoolean();
        Set<Integer> kept = IntStream.range(0, angle.mesh.points.size())
                .filter(node -> {
                    Vec3 offset = angle.mesh.points.get(node).minus(pivot);
                    return (byLine ? offset.across(Vec3.Y) : offset).length() < 1e-9;
                })
                .boxed()
                .collect(Collectors.toSet());
        angle.mesh.detach(cells(angle, centre -> centre.x() > pivot.x()), kept);
        MeshResult result = angle.checked();
        assertEquals(Status.FAILED, result.getStatus());
        assertTrue(result.getReason().startsWith("1 hinge"), result.getReason());
        assertFound("hinge", result, angle, pivot);
    }

    @Property(seed = "9")
    void aLoosePieceFails(@ForAll ElementShape shape, @ForAll boolean quadratic, @ForAll long seed) {
        Random random = random(seed);
        MeshedAngle angle = new MeshedAngle(shape, quadratic, random);
        Vec3 place = withinLeg(random);
        angle.mesh.detach(cells(angle, centre -> isInColumn(centre, place)), Set.of());
        MeshResult result = angle.checked();
        assertEquals(Status.FAILED, result.getStatus());
        assertTrue(result.getReason().startsWith("1 loose piece"), result.getReason());
        assertFound("loose piece", result, angle, place);
    }

    @Example
    void aReversedShellIsFound() {
        MeshedAngle angle = new MeshedAngle(ElementShape.QUADRILATERAL, false, random(1));
        Vec3 place = withinLeg(random(2));
        Collections.reverse(
                cells(angle, centre -> isInColumn(centre, place)).get(0).nodes());
        assertFound("overlapping or reversed element", angle.checked(), angle, place);
    }

    @Example
    void aLayerPressedThinMakesNeedlesByTheLimitThatIsSet() {
        MeshedAngle angle = new MeshedAngle(ElementShape.HEXAHEDRON, false, random(1), 6, 5);
        angle.mesh.points.replaceAll(point -> point.z() == 1 / 3.0 ? new Vec3(point.x(), point.y(), 0.005) : point);
        MeshResult result = angle.checked();
        assertEquals(Status.PARTIAL, result.getStatus());
        assertTrue(result.getReason().startsWith("45 needles"), result.getReason());
        assertEquals(
                Status.OK,
                angle.check(angle.unchecked(), Map.of("meshNeedleAspect", "201"))
                        .getStatus());
    }

    @Example
    void aCornerPulledOntoItsDiagonalMakesAFlatElement() {
        MeshedAngle angle = new MeshedAngle(ElementShape.QUADRILATERAL, false, random(1));
        Vec3 corner = new Vec3(5, 4, 0.5);
        angle.mesh.points.replaceAll(point -> point.equals(corner) ? new Vec3(5.495, 4.495, 0.5) : point);
        MeshResult result = angle.checked();
        assertTrue(result.getReason().startsWith("1 flat element"), result.getReason());
        assertFound("flat element", result, angle, corner);
    }

    @Example
    void theMeshersOwnReservationIsKept() {
        MeshedAngle angle = new MeshedAngle(ElementShape.HEXAHEDRON, false, random(1));
        MeshResult sound = angle.check(partial(angle.unchecked()), Map.of());
        assertEquals(Status.PARTIAL, sound.getStatus());
        assertEquals("a region is not swept", sound.getReason());
        angle.mesh.detach(angle.mesh.cells.subList(0, 1), Set.of());
        MeshResult damaged = angle.check(partial(angle.unchecked()), Map.of());
        assertEquals(Status.FAILED, damaged.getStatus());
        assertTrue(
                damaged.getReason().startsWith("1 loose piece at element 1; a region is not swept"),
                damaged.getReason());
    }

    private static MeshResult partial(MeshResult result) {
        result.setStatus(Status.PARTIAL);
        result.setReason("a region is not swept");
        return result;
    }

    /** There are findings of a category, and all lie within two elements of a place. Returns the first. */
    private static Finding assertFound(String category, MeshResult result, MeshedAngle angle, Vec3 place) {
        List<Finding> found = result.getFindings().stream()
                .filter(finding -> finding.getCategory().equals(category))
                .toList();
        assertNotEquals(List.of(), found, result.getReason());
        found.forEach(finding -> assertEquals(0, angle.distance(finding.getCentroid(), place), 2 * MeshedAngle.STEP));
        return found.get(0);
    }

    /** The centre of a column of elements through the lying leg, clear of its edges. */
    private static Vec3 withinLeg(Random random) {
        return new Vec3(
                1 + MeshedAngle.STEP * (1.5 + random.nextInt(4)), MeshedAngle.STEP * (1.5 + random.nextInt(3)), 0.5);
    }

    private static boolean isInColumn(Vec3 point, Vec3 centre) {
        return Math.max(Math.abs(point.x() - centre.x()), Math.abs(point.y() - centre.y())) < MeshedAngle.STEP / 2;
    }

    private static List<TestMesh.Cell> cells(MeshedAngle angle, Predicate<Vec3> centre) {
        return angle.mesh.cells.stream()
                .filter(cell -> centre.test(angle.mesh.centre(cell)))
                .toList();
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }
}
