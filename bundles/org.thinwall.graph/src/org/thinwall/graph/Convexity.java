package org.thinwall.graph;

/** The eleven convexity types of an edge (Lai et al., table 1). */
public enum Convexity {
    SHARP_CONVEX(1, 0xD55E00),
    SHARP_CONCAVE(-1, 0x0072B2),
    /** A plane runs smoothly into a convex surface. */
    PLANE_SURFACE_CONVEX(1, 0xE69F00),
    PLANE_SURFACE_CONCAVE(-1, 0x56B4E9),
    /** Two convex surfaces meet smoothly. */
    SURFACE_SURFACE_CONVEX(1, 0xF0E442),
    SURFACE_SURFACE_CONCAVE(-1, 0x44AA99),
    /** A smooth edge of a convex sphere. */
    SPHERE_CONVEX(1, 0xCC79A7),
    SPHERE_CONCAVE(-1, 0x332288),
    /** Neither face bends across it. */
    PLANE(0, 0x999999),
    /** A convex surface runs smoothly into a concave one. */
    REFLECTION(0, 0x117733),
    /** It has one face only. */
    FREE(0, 0xFF00FF);

    private final int sign;
    private final int rgb;

    Convexity(int sign, int rgb) {
        this.sign = sign;
        this.rgb = rgb;
    }

    public boolean isConvex() {
        return sign > 0;
    }

    public boolean isConcave() {
        return sign < 0;
    }

    /** Whether the faces are tangent along it. */
    public boolean isSmooth() {
        return this != SHARP_CONVEX && this != SHARP_CONCAVE && this != FREE;
    }

    int rgb() {
        return rgb;
    }
}
