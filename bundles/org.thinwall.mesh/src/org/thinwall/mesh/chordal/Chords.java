package org.thinwall.mesh.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Vec3;

/**
 * Sorts the edges of the Delaunay tetrahedra into those along the skin, those through the air, and chords of a wall.
 */
final class Chords {
    /** Where an edge runs. */
    enum Kind {
        /** Along the skin, or under an outside corner of it. */
        SKIN,
        /** Through the air. */
        AIR,
        /** Through the material, from one side of a wall or a junction to another. */
        CHORD
    }

    /** Two samples face away from or towards each other if the cosine between their normals is under this. */
    private static final double OPPOSED_COSINE = -0.5;
    /** An edge that cuts an inside corner is at most this many spacings long. */
    private static final double LONGEST_CORNER_CUT = 2.5;
    /** An edge runs along the skin if its middle is within this share of its length under it. */
    private static final double SKIN_DEPTH = 0.35;
    /** Samples within this many spacings of each other's planes are neighbours round an outside corner. */
    private static final double CORNER_REACH = 1.1;
    /** An edge lies under a corner if the way round by the skin is at most this many times as long. */
    private static final double MAX_DETOUR = 2.2;

    private record Step(int edge, double way) {}

    private final List<Sample> samples;
    private final RayCaster caster;
    /** For each sample, the other ends of its edges, and the numbers of those edges. */
    private final int[][] ends;

    private final int[][] edges;
    private final List<int[]> pairs = new ArrayList<>();
    private final Kind[] kinds;

    Chords(List<Sample> samples, int[] tetrahedra, RayCaster caster) {
        this.samples = samples;
        this.caster = caster;
        ends = new int[samples.size()][0];
        edges = new int[samples.size()][0];
        for (int at = 0; at < tetrahedra.length; at += 4) {
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j < i; j++) {
                    link(tetrahedra[at + i], tetrahedra[at + j]);
                }
            }
        }
        kinds = pairs.stream()
                .parallel()
                .map(pair -> classify(samples.get(pair[0]), samples.get(pair[1])))
                .toArray(Kind[]::new);
        pruneCorners();
    }

    int count() {
        return kinds.length;
    }

    /** The number of the edge between two samples, or -1. */
    int between(int one, int other) {
        int[] own = ends[one];
        for (int i = 0; i < own.length; i++) {
            if (own[i] == other) {
                return edges[one][i];
            }
        }
        return -1;
    }

    Kind kind(int edge) {
        return kinds[edge];
    }

    Sample end(int edge, int which) {
        return samples.get(pairs.get(edge)[which]);
    }

    private void link(int one, int other) {
        if (between(one, other) < 0) {
            for (int end : new int[] {one, other}) {
                int size = ends[end].length;
                ends[end] = Arrays.copyOf(ends[end], size + 1);
                edges[end] = Arrays.copyOf(edges[end], size + 1);
                ends[end][size] = one + other - end;
                edges[end][size] = pairs.size();
            }
            pairs.add(new int[] {one, other});
        }
    }

    private Kind classify(Sample one, Sample other) {
        Vec3 along = other.inset().minus(one.inset());
        double length = along.length();
        boolean isOpposed = one.normal().dot(other.normal()) < OPPOSED_COSINE;
        if (depth(one.inset(), along.unit()) < length) {
            return !isOpposed && length < LONGEST_CORNER_CUT * Math.max(one.spacing(), other.spacing())
                    ? Kind.SKIN
                    : Kind.AIR;
        }
        if (isOpposed) {
            return Kind.CHORD;
        }
        double reach = CORNER_REACH * Math.min(one.spacing(), other.spacing());
        double behindOne = one.point().beyond(other.point(), one.normal());
        double behindOther = other.point().beyond(one.point(), other.normal());
        boolean isRoundCorner = one.normal().dot(other.normal()) < -OPPOSED_COSINE
                && Math.min(behindOne, behindOther) > 0
                && Math.max(behindOne, behindOther) < reach;
        Vec3 middle = one.inset().midway(other.inset());
        return isRoundCorner
                        || depth(middle, one.normal().plus(other.normal()).unit())
                                < SKIN_DEPTH * Math.max(length, one.spacing())
                ? Kind.SKIN
                : Kind.CHORD;
    }

    private double depth(Vec3 origin, Vec3 direction) {
        return caster.cast(new Ray(origin, direction), RayCaster.Side.BACK)
                .map(Hit::distance)
                .orElse(0.0);
    }

    /**
     * The chords under an outside corner would give a fin that runs into it. They are pruned from the skin inwards,
     * each through a triangle whose other two edges are skin already, so that no crack opens.
     */
    private void pruneCorners() {
        double[] ways = new double[kinds.length];
        Arrays.setAll(ways, edge -> kinds[edge] == Kind.SKIN ? length(edge) : Double.POSITIVE_INFINITY);
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::way));
        for (int edge = 0; edge < kinds.length; edge++) {
            offer(edge, ways, open);
        }
        while (!open.isEmpty()) {
            Step step = open.poll();
            if (kinds[step.edge] == Kind.CHORD) {
                kinds[step.edge] = Kind.SKIN;
                ways[step.edge] = step.way;
                for (int end : pairs.get(step.edge)) {
                    Arrays.stream(edges[end]).forEach(edge -> offer(edge, ways, open));
                }
            }
        }
    }

    private void offer(int edge, double[] ways, PriorityQueue<Step> open) {
        if (kinds[edge] != Kind.CHORD || end(edge, 0).normal().dot(end(edge, 1).normal()) < OPPOSED_COSINE) {
            return;
        }
        int[] pair = pairs.get(edge);
        double way = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ends[pair[0]].length; i++) {
            int onward = between(pair[1], ends[pair[0]][i]);
            way = onward < 0 ? way : Math.min(way, ways[edges[pair[0]][i]] + ways[onward]);
        }
        if (way < MAX_DETOUR * length(edge)) {
            open.add(new Step(edge, way));
        }
    }

    private double length(int edge) {
        return end(edge, 0).point().distanceTo(end(edge, 1).point());
    }
}
