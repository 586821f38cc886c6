package org.thinwall.sheets.cutting;

import java.util.function.DoubleFunction;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ruling;

/**
 * One cutting face of a sheet.
 *
 * @param rulings gives the wall edge, from side 1 to side 2, at each fraction of the way along the face
 * @param face the face through those wall edges, extended beyond its ends where it has to be
 * @param startsAtCappingFace whether a face of the part bounds the sheet before this one
 * @param endsAtCappingFace whether one does after it
 */
record SheetCut(
        DoubleFunction<Ruling> rulings,
        CuttingFace face,
        double thickness,
        boolean startsAtCappingFace,
        boolean endsAtCappingFace) {}
