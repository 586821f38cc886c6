package org.thinwall.mesh.surface;

import org.locationtech.jts.geom.Coordinate;

/** A node, and its place in the chart of one face. */
public record Post(int node, Coordinate place) {}
