package org.thinwall.render;

import java.util.List;

/** Colours that are not those of labels. All are 0xRRGGBB, and can be told apart with any kind of colour blindness. */
public final class Palette {
    /** What an event is about. */
    public static final int SUBJECT = 0xFF2BD6;
    /** What a decision rests on. */
    public static final int WITNESS = 0x00C2D1;

    public static final int RAY_HIT = 0xE8590C;
    public static final int RAY_ESCAPED = 0x6741D9;

    /** What a decision constructs. */
    public static final int FIGURE = 0xFFB000;

    /** The outline of a face that is marked wrong. */
    public static final int WRONG = 0xFF3B00;
    /** That of a face that is confirmed. */
    public static final int CONFIRMED = 0x00E676;

    /** Five stops of the viridis scale by Smith and van der Walt. */
    private static final List<Integer> SCALE = List.of(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725);
    /** Paul Tol's muted set. */
    private static final List<Integer> DISTINCT =
            List.of(0xCC6677, 0x332288, 0xDDCC77, 0x117733, 0x88CCEE, 0x882255, 0x44AA99, 0x999933, 0xAA4499);

    private Palette() {}

    /** The colour of a share from 0 to 1, from dark to bright. */
    public static int scale(double share) {
        double at = Math.max(0, Math.min(1, share)) * (SCALE.size() - 1);
        int stop = Math.min(SCALE.size() - 2, (int) at);
        return mix(SCALE.get(stop), SCALE.get(stop + 1), at - stop);
    }

    /** One of a few colours that differ plainly. */
    public static int distinct(int index) {
        return DISTINCT.get(Math.floorMod(index, DISTINCT.size()));
    }

    /** The colour of a kind of region. */
    static int region(String kind) {
        return switch (kind) {
            case "thin-sheet" -> 0x88CCEE;
            case "long-slender" -> 0xDDCC77;
            case "rib-segment" -> 0x44BB44;
            case "rib-junction" -> 0xEE7733;
            default -> Look.BLANK;
        };
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((1 - share) * ((from >> shift) & 0xFF) + share * ((to >> shift) & 0xFF)) << shift;
        }
        return mixed;
    }
}
