/**
 * The geometry that all steps of the rib stage share.
 *
 * <ul>
 *   <li>A {@code CoedgeCurve} is a coedge as a polyline, and a {@code CoedgePoint} a point on it. {@code CoedgeCurves}
 *       walks across faces from one to the next.
 *   <li>A {@code ParallelEdgePair} bounds a stretch of shell face. A {@code RibSection} is a cross-section there, down
 *       to the two end faces.
 *   <li>A {@code RibPlate} is the material between two end faces. Its {@code RibFlatPattern} unrolls its mid-surface
 *       into a plane, so that straight and curved ribs are divided by the same plane geometry. A {@code Coordinate}
 *       named {@code uv} is a point of that plane.
 * </ul>
 *
 * <p>A flat pattern bends about one axis only, so a twisted or doubly curved rib is approximated.
 */
@NullMarked
package org.thinwall.ribs.plate;

import org.jspecify.annotations.NullMarked;
