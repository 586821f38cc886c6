package org.thinwall.kernel;

import java.util.List;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.trace.Figure;

/** The local operations, as OpenCascade does them. */
final class SplitOperations extends LocalOperations {
    @Override
    public Split split(Split before, List<Integer> pieces, List<? extends CuttingFace> faces, double seconds)
            throws CutException {
        return Split.with(faces, given -> new Occt.Split(before.inKernel(), Natives.ints(pieces), given, seconds));
    }

    @Override
    public List<Figure> outline(Split split, int cell, Vec3 near) throws CutException {
        try (Occt.Vec3 point = Natives.set(new Occt.Vec3(), near);
                Occt.PolylineVector edges =
                        CutException.from(() -> split.inKernel().outline(cell, point))) {
            return Natives.figures(edges);
        }
    }

    @Override
    public Journal takeJournal(Split split) {
        return Journals.copyOf(split.inKernel().takeJournal());
    }

    @Override
    public Journal repairs(CadFile file, int solid, Vec3 origin) {
        return file.journal(solid, origin);
    }

    @Override
    public List<ShortEdge> collapseEdges(Split split, double shortest) throws CutException {
        try (Occt.ShortEdgeVector edges =
                CutException.from(() -> split.inKernel().collapseEdges(shortest))) {
            return Natives.list(
                    edges.get(),
                    edge -> new ShortEdge(
                            new Ruling(Natives.vec3(edge.start()), Natives.vec3(edge.end())), edge.collapsed()));
        }
    }
}
