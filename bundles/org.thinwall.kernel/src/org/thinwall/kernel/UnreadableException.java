package org.thinwall.kernel;

import java.util.Objects;

/** A file could not be read. The message gives the cause as a clause, such as "it is empty". */
public final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    public UnreadableException(String cause) {
        super(cause);
    }

    UnreadableException(Exception cause) {
        super(Objects.toString(cause.getMessage(), cause.toString()), cause);
    }
}
