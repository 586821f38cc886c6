package org.thinwall.kernel;

/** The exact solid that a stage is working on. A stage can require it from its context. */
@FunctionalInterface
public interface Original {
    /** Reads the CAD file if that has not been done. The caller does not close it. */
    Body body();
}
