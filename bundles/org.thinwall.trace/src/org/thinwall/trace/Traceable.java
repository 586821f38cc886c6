package org.thinwall.trace;

/** Something that an event can be about. */
public interface Traceable {
    Subject subject();
}
