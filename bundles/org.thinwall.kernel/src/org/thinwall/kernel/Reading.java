package org.thinwall.kernel;

/** What the content of a CAD file is read as. */
public enum Reading {
    /** Its distinct solids. Loose faces are sewn into solids. */
    SOLIDS,
    /** The same, but solids that touch are joined into one. */
    FUSED_SOLIDS,
    /** One mid-surface, of all its faces that belong to no solid. */
    MIDSURFACE
}
