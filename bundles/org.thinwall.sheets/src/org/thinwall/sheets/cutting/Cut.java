package org.thinwall.sheets.cutting;

import java.util.function.DoubleFunction;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;

/**
 * One cutting face of a sheet.
 *
 * @param rulings gives the line through the wall at each share of the way along the sheet's border
 * @param face the same, going on beyond the ends where it has to
 * @param openStart whether it starts at a wall face
 */
record Cut(DoubleFunction<Ruling> rulings, CuttingFace face, double thickness, boolean openStart, boolean openEnd) {}
