package org.thinwall.kernel;

import java.util.Objects;

/** The kernel could not cut a solid. The message gives the cause as a clause. */
public final class CutException extends Exception {
    private static final long serialVersionUID = 1L;

    public CutException(Exception cause) {
        super(Objects.toString(cause.getMessage(), cause.toString()), cause);
    }
}
