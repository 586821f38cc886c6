package org.thinwall.export.modal;

/**
 * Seeks the element size at which a mesher gives a number of unknowns.
 *
 * <p>On a thin wall, that number falls with the square of the size, until the part's edges and faces set a floor. The
 * search follows that law until two sizes bracket the target, and then interpolates between their logarithms.
 */
final class SizeSearch {
    /** So far off the target is near enough. */
    static final double SLACK = 0.05;

    private static final int MOST_TRIALS = 8;
    /** Until there is a bracket, a step changes the size by at least this factor. */
    private static final double LEAST_STEP = 1.25;
    /** The largest size that the setting allows. */
    private static final double LARGEST = 1000;

    private record Trial(double size, double unknowns) {}

    private final int target;
    /** The two ends of the bracket. Each has no size until it is found. */
    private Trial fine = new Trial(Double.NaN, Double.NaN);

    private Trial coarse = fine;
    private int trials;
    private boolean over;

    SizeSearch(int target) {
        this.target = target;
    }

    /** How far a number of unknowns is off the target, as a share. */
    double miss(int unknowns) {
        return Math.abs((double) unknowns / target - 1);
    }

    /** Notes what a size gave. A mesh that failed has 0 unknowns, and counts as too coarse. */
    void add(double size, int unknowns) {
        boolean atFloor = unknowns > target && Double.isNaN(coarse.size()) && unknowns == fine.unknowns();
        over = ++trials >= MOST_TRIALS || miss(unknowns) <= SLACK || atFloor || (unknowns > target && size >= LARGEST);
        if (unknowns > target) {
            fine = new Trial(size, unknowns);
        } else {
            coarse = new Trial(size, unknowns);
        }
    }

    boolean isOver() {
        return over;
    }

    double nextSize() {
        if (Double.isNaN(coarse.size())) {
            return Math.min(LARGEST, fine.size() * Math.max(LEAST_STEP, Math.sqrt(fine.unknowns() / target)));
        }
        if (Double.isNaN(fine.size())) {
            double step = coarse.unknowns() == 0 ? LEAST_STEP : Math.sqrt(target / coarse.unknowns());
            return coarse.size() / Math.max(LEAST_STEP, step);
        }
        double share = coarse.unknowns() == 0
                ? 0.5
                : Math.log(fine.unknowns() / target) / Math.log(fine.unknowns() / coarse.unknowns());
        return fine.size() * Math.pow(coarse.size() / fine.size(), share);
    }
}
