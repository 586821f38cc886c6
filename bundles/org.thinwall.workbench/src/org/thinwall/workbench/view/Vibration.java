package org.thinwall.workbench.view;

import org.thinwall.export.modal.Solution;

/** The mode that the 3D view shows, how far it swings, and whether it moves. */
public record Vibration(Solution solution, int mode, double swing, boolean animated) {
    private static final double NANOSECONDS_PER_CYCLE = 1.6e9;

    /** The share of the full swing at which the shape is drawn now. */
    double swingNow() {
        return animated ? swing * Math.sin(2 * Math.PI * System.nanoTime() / NANOSECONDS_PER_CYCLE) : swing;
    }
}
