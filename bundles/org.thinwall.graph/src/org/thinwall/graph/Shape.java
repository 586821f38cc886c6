package org.thinwall.graph;

/** What a face's surface is, going by its curvatures. */
public enum Shape {
    PLANE,
    CYLINDER,
    /** Straight in one direction, but no circular cylinder: a cone or an extruded curve. */
    RULED,
    SPHERE,
    /** Curved in two directions. */
    FREE_FORM
}
