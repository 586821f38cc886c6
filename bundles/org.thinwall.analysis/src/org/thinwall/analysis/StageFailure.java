package org.thinwall.analysis;

import java.io.IOException;

/** Today's algorithms could not do their job on a study. The message names it, and the cause. */
public final class StageFailure extends IOException {
    private static final long serialVersionUID = 1L;

    public StageFailure(String message) {
        super(message);
    }
}
