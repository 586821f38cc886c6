package org.thinwall.kernel;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.LocalOperations;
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

    private final Occt.Cutting cutting;
    private int pieces;

    Split(Occt.Exact solid, List<? extends CuttingFace> faces, double seconds) throws CutException {
        this(CutException.from(() -> new Occt.Cutting(solid, packed(faces), seconds)));
    }

    Split(Occt.Cutting cutting) {
        this.cutting = cutting;
    }

    static double[] packed(List<? extends CuttingFace> faces) {
        Packer out = new Packer().put(faces.size());
        faces.forEach(out::put);
        return out.numbers();
    }

    Occt.Cutting cutting() {
        return cutting;
    }

    /** A point that lies in no cell is given to the largest. */
    public Cells cells(List<Vec3> points) throws CutException {
        DoubleBuffer in = DoubleBuffer.wrap(
                CutException.from(() -> cutting.cells(new Packer().put(points).numbers())));
        List<Cell> cells = new ArrayList<>();
        for (int left = (int) in.get(); left > 0; left--) {
            Cell cell = new Cell(in.get(), in.get(), vector(in), new TreeMap<>());
            for (int others = (int) in.get(); others > 0; others--) {
                cell.neighbours().put((int) in.get(), in.get());
            }
            cells.add(cell);
        }
        return new Cells(cells, points.stream().map(point -> (int) in.get()).toList());
    }

    /**
     * Joins cells into pieces, each of which must hang together.
     *
     * @return for each piece, places at which it is not a valid solid
     */
    public List<List<Vec3>> join(List<List<Integer>> cellsOfPiece) throws CutException {
        pieces = cellsOfPiece.size();
        int[] pieceOfCell = new int[cellsOfPiece.stream().mapToInt(List::size).sum()];
        IntStream.range(0, pieces).forEach(piece -> cellsOfPiece.get(piece).forEach(cell -> pieceOfCell[cell] = piece));
        DoubleBuffer in = DoubleBuffer.wrap(CutException.from(() -> cutting.join(pieceOfCell)));
        return Stream.generate(() ->
                        Stream.generate(() -> vector(in)).limit((int) in.get()).toList())
                .limit(pieces)
                .toList();
    }

    /** The pieces that were joined last. */
    public List<Piece> pieces() throws CutException {
        DoubleBuffer in = DoubleBuffer.wrap(CutException.from(cutting::describe));
        return Stream.generate(() -> new Piece(vector(in), new SolidDecoder(in).solid()))
                .limit(pieces)
                .toList();
    }

    /** The exact geometry of the pieces, which share their faces. The caller closes it. */
    public Body body() throws CutException {
        return CutException.from(() -> new Body(new Occt.Exact(cutting)));
    }

    /** The text of a STEP file that holds the pieces, with a name of one line for each. */
    public byte[] step(List<String> names) throws CutException {
        return Scratch.written(path -> cutting.write(path, String.join("\n", names)));
    }

    @Override
    public void close() {
        cutting.close();
    }

    private static Vec3 vector(DoubleBuffer in) {
        return new Vec3(in.get(), in.get(), in.get());
    }
}
