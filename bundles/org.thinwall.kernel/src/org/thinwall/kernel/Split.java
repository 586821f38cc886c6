package org.thinwall.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.model.brep.Solid;

/**
 * A solid that has been split into cells, which are numbered from 0. Cutting faces may reach further than they need
 * to: once cells are joined into pieces, no mark of the excess is left on any face.
 */
public final class Split implements AutoCloseable {
    /** A cell, with the area that it shares with each neighbour. */
    public record Cell(double volume, double area, Vec3 centroid, Map<Integer, Double> neighbours) {}

    /** The cells, and for each point that was asked about the number of the cell that holds it. */
    public record Cells(List<Cell> all, List<Integer> holding) {}

    /** A piece. Its faces have no probes. */
    public record Piece(Vec3 centroid, Solid solid) {}

    static {
        LocalOperations.install(new SplitOperations());
    }

    private final Occt.Split split;

    private Split(Occt.Split split) {
        this.split = split;
    }

    /** Hands some cutting faces to one of the kernel's constructors. */
    static Split with(List<? extends CuttingFace> faces, Function<Occt.CuttingFaceVector, Occt.Split> constructor)
            throws CutException {
        try (Occt.CuttingFaceVector given = new Occt.CuttingFaceVector()) {
            return new Split(CutException.from(() -> constructor.apply(Natives.setFaces(given, faces))));
        }
    }

    Occt.Split inKernel() {
        return split;
    }

    /** A point that lies in no cell is given to the largest. */
    public Cells cells(List<Vec3> points) throws CutException {
        try (Occt.Vec3Vector given = Natives.setPoints(new Occt.Vec3Vector(), points);
                Occt.Cells cells = CutException.from(() -> split.cells(given))) {
            return new Cells(Natives.list(cells.all().get(), Split::cell), Natives.integers(cells.holding()));
        }
    }

    /**
     * Joins cells into pieces, each of which must hang together.
     *
     * @return for each piece, places at which it is not a valid solid
     */
    public List<List<Vec3>> join(List<List<Integer>> cellsOfPiece) throws CutException {
        int[] pieceOfCell = new int[cellsOfPiece.stream().mapToInt(List::size).sum()];
        List<List<Vec3>> faultsOfPiece = new ArrayList<>();
        for (List<Integer> cells : cellsOfPiece) {
            for (int cell : cells) {
                pieceOfCell[cell] = faultsOfPiece.size();
            }
            faultsOfPiece.add(new ArrayList<>());
        }
        try (Occt.FaultVector faults = CutException.from(() -> split.join(pieceOfCell))) {
            for (Occt.Fault fault : faults.get()) {
                faultsOfPiece.get(fault.piece()).add(Natives.vec3(fault.point()));
            }
        }
        return faultsOfPiece;
    }

    /** The pieces that were joined last. */
    public List<Piece> pieces() throws CutException {
        try (Occt.PieceVector pieces = CutException.from(split::pieces)) {
            return Natives.list(
                    pieces.get(),
                    piece -> new Piece(Natives.vec3(piece.centroid()), SolidBuilder.copyOf(piece.solid())));
        }
    }

    /** The exact geometry of the pieces, which share their faces. The caller closes it. */
    public Body body() throws CutException {
        return CutException.from(() -> new Body(new Occt.Body(split)));
    }

    /** The text of a STEP file that holds the pieces, with a name of one line for each. */
    public byte[] step(List<String> names) throws CutException {
        try (Occt.StringVector given = new Occt.StringVector(names.toArray(String[]::new))) {
            return Scratch.written(path -> split.writeStep(given, path));
        }
    }

    @Override
    public void close() {
        split.close();
    }

    private static Cell cell(Occt.Cell cell) {
        Map<Integer, Double> neighbours = new TreeMap<>();
        for (Occt.Neighbour neighbour : cell.neighbours().get()) {
            neighbours.put(neighbour.cell(), neighbour.area());
        }
        return new Cell(cell.volume(), cell.area(), Natives.vec3(cell.centroid()), neighbours);
    }
}
