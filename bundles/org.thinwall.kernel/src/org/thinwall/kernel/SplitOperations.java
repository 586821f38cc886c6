package org.thinwall.kernel;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.local.LocalOperations;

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
