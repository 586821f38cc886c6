package org.thinwall.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    /** A difference, or a mark that the algorithms contradict. */
    static final int DIFFERENT = 1;
    /** Wrong usage, or a file that cannot be read or written. */
    static final int BAD_INPUT = 2;

    static final int STAGE_FAILED = 3;

    /** As a shell reports Ctrl-C. */
    static final int INTERRUPTED = 130;

    private Exit() {}
}
