package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Transfinite interpolation between four sides. */
final class Grid {
    private Grid() {}

    /** Takes the sides in the order of the loop, each with both its ends, and a way to make the inner nodes. */
    static List<List<Integer>> within(List<List<Post>> sides, ToIntFunction<Coordinate> maker) {
        List<Post> bottom = sides.get(0);
        List<Post> right = sides.get(1);
        List<Post> top = Skin.reversed(sides.get(2));
        List<Post> left = Skin.reversed(sides.get(3));
        double[] across = shares(bottom, top);
        double[] up = shares(left, right);
        int[][] nodes = new int[across.length][up.length];
        List<List<Integer>> quads = new ArrayList<>();
        for (int i = 0; i < across.length; i++) {
            for (int j = 0; j < up.length; j++) {
                if (j == 0 || j == up.length - 1) {
                    nodes[i][j] = (j == 0 ? bottom : top).get(i).node();
                } else if (i == 0 || i == across.length - 1) {
                    nodes[i][j] = (i == 0 ? left : right).get(j).node();
                } else {
                    Vector2D corners = blend(left.get(0), right.get(0), across[i])
                            .weightedSum(blend(top.get(0), top.get(top.size() - 1), across[i]), 1 - up[j]);
                    nodes[i][j] = maker.applyAsInt(blend(bottom.get(i), top.get(i), up[j])
                            .add(blend(left.get(j), right.get(j), across[i]))
                            .subtract(corners)
                            .toCoordinate());
                }
                if (i > 0 && j > 0) {
                    quads.add(List.of(nodes[i - 1][j - 1], nodes[i][j - 1], nodes[i][j], nodes[i - 1][j]));
                }
            }
        }
        return quads;
    }

    private static Vector2D blend(Post from, Post to, double share) {
        return new Vector2D(from.place()).weightedSum(new Vector2D(to.place()), 1 - share);
    }

    /** How far along two opposite sides each of their nodes lies. */
    private static double[] shares(List<Post> one, List<Post> other) {
        double[] lengths = new double[one.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1]
                    + one.get(i).place().distance(one.get(i - 1).place())
                    + other.get(i).place().distance(other.get(i - 1).place());
        }
        return DoubleStream.of(lengths)
                .map(length -> length / lengths[lengths.length - 1])
                .toArray();
    }
}
