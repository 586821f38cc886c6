package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.trace.Figure;

/** The local operations, as OpenCascade does them. */
final class SplitOperations extends LocalOperations {
    @Override
    public Split split(Split before, List<Integer> pieces, List<? extends CuttingFace> faces, double seconds)
            throws CutException {
        int[] cut = pieces.stream().mapToInt(Integer::intValue).toArray();
        return new Split(
                CutException.from(() -> new Occt.Cutting(before.cutting(), cut, Split.packed(faces), seconds)));
    }

    @Override
    public List<Figure> outline(Split split, int cell, Vec3 near) throws CutException {
        double[] packed = CutException.from(() -> split.cutting().outline(cell, near.x(), near.y(), near.z()));
        DoubleBuffer in = DoubleBuffer.wrap(packed == null ? new double[0] : packed);
        List<Figure> edges = new ArrayList<>();
        while (in.hasRemaining()) {
            List<Vec3> points = new ArrayList<>();
            for (int left = (int) in.get(); left > 0; left--) {
                points.add(new Vec3(in.get(), in.get(), in.get()));
            }
            edges.add(Figure.line(points));
        }
        return edges;
    }

    @Override
    public Journal takeJournal(Split split) {
        return new Journal(split.cutting().takeJournal());
    }

    @Override
    public Journal repairs(CadFile file, int solid, Vec3 origin) {
        return new Journal(file.journal(solid, origin));
    }

    @Override
    public List<ShortEdge> collapseEdges(Split split, double shortest) throws CutException {
        double[] in = CutException.from(() -> split.cutting().collapse(shortest));
        List<ShortEdge> edges = new ArrayList<>();
        for (int at = 1; edges.size() < in[0]; at += 7) {
            edges.add(new ShortEdge(new Ruling(Vec3.at(in, at), Vec3.at(in, at + 3)), in[at + 6] != 0));
        }
        return edges;
    }
}
