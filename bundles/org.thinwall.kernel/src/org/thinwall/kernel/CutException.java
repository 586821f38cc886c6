package org.thinwall.kernel;

import java.util.Objects;
import java.util.function.Supplier;
import org.thinwall.kernel.local.KernelCalls;

/** The kernel could not cut a solid. The message gives the cause as a clause. */
public final class CutException extends Exception {
    private static final long serialVersionUID = 1L;

    public CutException(Exception cause) {
        super(Objects.toString(cause.getMessage(), cause.toString()), cause);
    }

    /** Makes a call to the kernel. */
    static <T> T from(Supplier<T> kernel) throws CutException {
        try {
            return KernelCalls.make(kernel);
        } catch (RuntimeException e) {
            throw new CutException(e);
        }
    }
}
