package org.thinwall.exchange;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.GraphResult;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/** Tells whether the model in a study from elsewhere has what the views and the commands rely on. */
final class StudyCheck {
    private StudyCheck() {}

    static boolean isWhole(Study study) {
        return study.getSource() != null
                && !study.getParts().isEmpty()
                && EcoreUtil.ProxyCrossReferencer.find(study).isEmpty()
                && study.getSettings().stream()
                        .allMatch(setting -> areGiven(setting.getName(), setting.getValue(), setting.getPreset()))
                && study.getParts().stream().allMatch(StudyCheck::isWhole);
    }

    private static boolean isWhole(Part part) {
        Solid solid = part.getSolid();
        return areGiven(solid, part.getName())
                && !solid.getFaces().isEmpty()
                && areNumbered(solid.getFaces(), Face::getId)
                && areNumbered(solid.getEdges(), Edge::getId)
                && solid.getVertices().stream().allMatch(vertex -> vertex.getPoint() != null)
                && solid.getEdges().stream()
                        .allMatch(
                                edge -> areGiven(edge.getStart(), edge.getEnd(), edge.getPoints(), edge.getStations()))
                && solid.getFaces().stream().allMatch(StudyCheck::isWhole)
                && part.getResults().stream().allMatch(result -> isWhole(result, solid));
    }

    private static boolean isWhole(Face face) {
        return areGiven(face.getCentroid(), face.getProbes())
                && isDrawable(face.getPoints(), face.getNormals(), face.getTriangles())
                && Boundaries.coedges(face).allMatch(coedge -> areGiven(coedge.getEdge(), coedge.getStations()));
    }

    private static boolean isWhole(StageResult result, Solid solid) {
        int faces = solid.getFaces().size();
        return result.getStage() != null
                && result.getFindings().stream().allMatch(finding -> isWhole(finding, faces))
                && !(result instanceof GraphResult graph
                        && (graph.getFaces().size() != faces
                                || graph.getEdges().size() != solid.getEdges().size()))
                && !(result instanceof MeshResult mesh && !isWhole(mesh));
    }

    private static boolean isWhole(MeshResult mesh) {
        if (!mesh.getBlocks().stream().allMatch(block -> isWhole(block, mesh))) {
            return false;
        }
        if (mesh.getSets().isEmpty()) {
            return true;
        }
        if (mesh.getBlocks().isEmpty()
                || !mesh.getBlocks().stream().allMatch(block -> areGiven(block.getThicknesses()))) {
            return false;
        }
        try {
            Mesh elements = new Mesh(mesh);
            return mesh.getSets().stream().allMatch(set -> isWhole(set, elements));
        } catch (IndexOutOfBoundsException e) {
            return false;
        }
    }

    private static boolean isWhole(NamedSet set, Mesh mesh) {
        return areGiven(set.getName(), set.getNodes(), set.getSides())
                && areBelow(set.getNodes(), mesh.nodeCount())
                && ElementSide.allOf(set).stream().allMatch(side -> side.exists(mesh));
    }

    private static boolean isWhole(Finding finding, int faces) {
        return finding.getKind() != null
                && finding.getFaces().stream().allMatch(face -> face >= 1 && face <= faces)
                && finding.getMeasures().stream().allMatch(measure -> measure.getName() != null)
                && !(finding instanceof Region region
                        && !isDrawable(region.getPoints(), region.getNormals(), region.getTriangles()))
                && !(finding instanceof Patch patch
                        && !isDrawable(patch.getPoints(), patch.getNormals(), patch.getTriangles()));
    }

    private static boolean isWhole(ElementBlock block, MeshResult mesh) {
        return areGiven(mesh.getPoints(), block.getShape(), block.getNodes(), block.getGroups())
                && areBelow(block.getNodes(), mesh.getPoints().length / 3)
                && areBelow(block.getGroups(), mesh.getGroups().size());
    }

    private static boolean isDrawable(
            float @Nullable [] points, float @Nullable [] normals, int @Nullable [] triangles) {
        return points != null
                && normals != null
                && triangles != null
                && points.length % 3 == 0
                && normals.length == points.length
                && triangles.length % 3 == 0
                && areBelow(triangles, points.length / 3);
    }

    private static boolean areBelow(int[] indices, int count) {
        return IntStream.of(indices).allMatch(index -> index >= 0 && index < count);
    }

    private static <T> boolean areNumbered(List<T> items, ToIntFunction<T> id) {
        return IntStream.range(0, items.size()).allMatch(i -> id.applyAsInt(items.get(i)) == i + 1);
    }

    private static boolean areGiven(@Nullable Object... values) {
        return Stream.of(values).allMatch(Objects::nonNull);
    }
}
