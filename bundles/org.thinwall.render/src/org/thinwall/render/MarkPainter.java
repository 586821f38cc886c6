package org.thinwall.render;

import java.util.List;
import org.thinwall.marks.Marks;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;

/** Makes marked faces stand out. Those that an approval confirmed are left as they are. */
public final class MarkPainter {
    private MarkPainter() {}

    /** With {@code recolour}, a corrected face takes the colour of its right type. */
    public static void paint(Look look, List<Mark> marks, boolean recolour) {
        List<Mark> shown = marks.stream()
                .filter(mark -> mark.getFace() > 0 && !mark.isByApproval())
                .toList();
        outline(look, shown.stream().filter(mark -> !Marks.isFault(mark)).toList(), "confirmed", Palette.CONFIRMED, 2);
        outline(look, shown.stream().filter(Marks::isFault).toList(), "marked wrong", Palette.WRONG, 4);
        shown.stream()
                .filter(mark -> recolour && mark.getKind() == MarkKind.TYPE)
                .forEach(mark -> look.paint(mark.getFace(), FaceTypes.rgb(mark.getType())));
    }

    private static void outline(Look look, List<Mark> marks, String meaning, int rgb, double width) {
        List<Integer> faces = marks.stream().map(Mark::getFace).distinct().toList();
        faces.forEach(face -> look.outline(look.solid().getFaces().get(face - 1), rgb, width));
        if (!faces.isEmpty()) {
            look.addKey("outlined: " + meaning + " (" + faces.size() + ")", rgb);
        }
    }
}
