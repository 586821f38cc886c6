package org.thinwall.mesh.given;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;

/** The nodes and shells that have been read from another tool's file, by their numbers in it. */
final class Deck {
    /**
     * One shell.
     *
     * @param nodes its corners, and then any middles of its edges
     */
    record Shell(int number, int corners, List<Integer> nodes) {}

    final Map<Integer, Vec3> points = new HashMap<>();
    final List<Shell> shells = new ArrayList<>();

    /** By the numbers of the shells. That of a tapered one is its mean. */
    final Map<Integer, Double> thicknesses = new HashMap<>();

    /** Takes where the part's own origin lies in the file. If some shells are linear, all are taken so. */
    MeshResult toMesh(Vec3 origin) throws IOException {
        if (shells.isEmpty()) {
            throw new IOException("it has no shell elements");
        }
        boolean quadratic = shells.stream().allMatch(shell -> shell.nodes.size() == 2 * shell.corners);
        MeshBuilder builder = new MeshBuilder();
        Map<Integer, Integer> indices = new HashMap<>();
        for (Shell shell : shells) {
            List<Integer> nodes = new ArrayList<>();
            for (int node : quadratic ? shell.nodes : shell.nodes.subList(0, shell.corners)) {
                Vec3 point = points.get(node);
                if (point == null) {
                    throw new IOException("element " + shell.number + " has node " + node + ", which is not defined");
                }
                nodes.add(indices.computeIfAbsent(node, unused -> builder.add(point.minus(origin))));
            }
            double thickness = thicknesses.getOrDefault(shell.number, 0.0);
            if (thickness <= 0) {
                throw new IOException("element " + shell.number + " has no thickness");
            }
            builder.add(new Mesh.Element(ElementShape.flat(shell.corners), nodes, 0, thickness));
        }
        return builder.result(List.of("shells"));
    }

    static int integer(String word) {
        return Integer.parseInt(word);
    }

    /** Fortran may write the exponent with a D, or with its sign alone. */
    static double real(String word) {
        double value = Double.parseDouble(word.replace('D', 'E').replaceFirst("(?<=[\\d.])(?=[+-])", "E"));
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(word);
        }
        return value;
    }
}
