package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.List;

/**
 * The pieces of a triangle or a quadrilateral, some of whose sides are divided into equal parts. A corner of a piece is
 * given by the weights of the polygon's corners, which add up to the square of the count of parts. The pieces are the
 * same from whichever corner and side the polygon is seen.
 */
final class FaceSubdivision {
    private final int count;
    private final boolean[] isDivided;
    private final List<List<int[]>> pieces = new ArrayList<>();

    /** Takes, for each corner, whether the side that starts there is divided. Opposite sides must agree. */
    FaceSubdivision(int count, boolean[] isDivided) {
        this.count = count;
        this.isDivided = isDivided;
    }

    List<List<int[]>> pieces() {
        if (isDivided.length == 4) {
            grid(isDivided[0] ? 1 : count, isDivided[1] ? 1 : count);
            return pieces;
        }
        int sides = 0;
        for (boolean side : isDivided) {
            sides += side ? 1 : 0;
        }
        int odd = isDivided[0] == isDivided[1] ? 2 : isDivided[0] == isDivided[2] ? 1 : 0;
        switch (sides) {
            case 0 -> pieces.add(List.of(at(0, count, 0), at(0, 0, count), at(0, 0, 0)));
            case 1 -> fan(odd);
            case 2 -> strips(odd);
            default -> lattice();
        }
        return pieces;
    }

    private void grid(int across, int up) {
        for (int i = 0; i < count; i += across) {
            for (int j = 0; j < count; j += up) {
                pieces.add(List.of(inGrid(i, j), inGrid(i + across, j), inGrid(i + across, j + up), inGrid(i, j + up)));
            }
        }
    }

    /** From the corner opposite the one divided side. */
    private void fan(int side) {
        for (int i = 0; i < count; i++) {
            pieces.add(List.of(at(side, count - i, i), at(side, count - i - 1, i + 1), at(side, 0, 0)));
        }
    }

    /** Parallel to the one undivided side. */
    private void strips(int side) {
        pieces.add(List.of(at(side, 1, 0), at(side, 0, 1), at(side, 0, 0)));
        for (int i = 1; i < count; i++) {
            pieces.add(List.of(at(side, i + 1, 0), at(side, 0, i + 1), at(side, 0, i), at(side, i, 0)));
        }
    }

    private void lattice() {
        for (int i = 0; i < count; i++) {
            for (int j = 0; i + j < count; j++) {
                pieces.add(List.of(at(0, i + 1, j), at(0, i, j + 1), at(0, i, j)));
                if (i + j + 1 < count) {
                    pieces.add(List.of(at(0, i + 1, j), at(0, i + 1, j + 1), at(0, i, j + 1)));
                }
            }
        }
    }

    private int[] inGrid(int i, int j) {
        return new int[] {(count - i) * (count - j), i * (count - j), i * j, (count - i) * j};
    }

    /** The point of a triangle with so many parts of the start and of the end of a side. */
    private int[] at(int side, int start, int end) {
        int[] weights = new int[3];
        weights[side] = count * start;
        weights[(side + 1) % 3] = count * end;
        weights[(side + 2) % 3] = count * (count - start - end);
        return weights;
    }
}
