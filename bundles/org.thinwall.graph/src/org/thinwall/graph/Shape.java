package org.thinwall.graph;

/** The surface type of a face, judged from its curvatures. */
public enum Shape {
    PLANE,
    CYLINDER,
    /** Straight in one direction, but no circular cylinder: a cone or an extruded curve. */
    RULED,
    SPHERE,
    /** Curved in two directions. */
    FREE_FORM
}
