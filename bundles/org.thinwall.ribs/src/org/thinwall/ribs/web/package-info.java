/**
 * What the steps of the rib stage work on. A {@link org.thinwall.ribs.web.Web} is the thin plate between two end faces.
 * Its {@link org.thinwall.ribs.web.Chart} lays it flat, so that straight and curved ribs are cut by the same plane
 * geometry.
 */
@NullMarked
package org.thinwall.ribs.web;

import org.jspecify.annotations.NullMarked;
