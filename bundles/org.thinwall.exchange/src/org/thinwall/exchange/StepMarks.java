package org.thinwall.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.marks.Annotated;
import org.thinwall.marks.Marker;
import org.thinwall.marks.Reviews;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.Texts;
import org.thinwall.model.Xmi;
import org.thinwall.model.sets.FaceNames;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.ShellResult;

/**
 * The marks in an exported STEP file. They are in a comment, which other programs pass over and drop. The face types
 * are also in the names of the faces that had none, which those programs may keep.
 */
public final class StepMarks {
    private static final String START = "/* thinwall marks 1";
    private static final String END = "*/";
    private static final int LINE = 76;

    private StepMarks() {}

    /** The comment: the review as XMI, gzipped and in Base64. It is empty if there are no marks. */
    public static String comment(Review review) throws IOException {
        if (Reviews.isBlank(review)) {
            return "";
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Xmi.write(EcoreUtil.copy(review)));
        }
        return START + "\n" + Base64.getMimeEncoder(LINE, new byte[] {'\n'}).encodeToString(packed.toByteArray()) + "\n"
                + END + "\n";
    }

    /** The name of a face that has none of its own: its type, whether it is a rib, and its notes. */
    public static String faceName(Annotated part, int face) {
        String notes = part.notes(face);
        return part.type(face) + (part.isRib(face) ? " rib" : "") + (notes.isEmpty() ? "" : ": " + Texts.line(notes));
    }

    /** A study with a mark on each face whose name has another type than it would get otherwise. */
    public static StudyFile withNamedTypes(StudyFile study) {
        Review review = study.review();
        for (int part = 0; part < review.getParts().size(); part++) {
            review = withNamedTypes(review, part, study);
        }
        return study.with(review);
    }

    /** The marks in the comment of a STEP file, if it has one. */
    public static Optional<Review> embedded(byte[] step) throws IOException {
        String text = new String(step, StandardCharsets.ISO_8859_1);
        int start = text.indexOf("\n" + START);
        if (start < 0) {
            return Optional.empty();
        }
        try {
            String body = text.substring(start + 1 + START.length(), Math.max(text.indexOf(END, start), 0));
            try (InputStream in = new GZIPInputStream(
                    new ByteArrayInputStream(Base64.getMimeDecoder().decode(body)))) {
                return Optional.of(StudyFile.review(StudyFile.unpacked(in, "marks")));
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(
                    "its comment that begins with '" + START + "' is damaged; without that it would open", e);
        }
    }

    private static Review withNamedTypes(Review review, int index, StudyFile study) {
        Part part = study.study().getParts().get(index);
        Map<Integer, FaceType> named = new TreeMap<>();
        FaceNames.types(part.getSolid())
                .forEach((face, word) -> FaceTypes.named(word).ifPresent(type -> named.put(face, type)));
        if (named.isEmpty() || Parts.result(part, ShellResult.class).isEmpty()) {
            return review;
        }
        Annotated known = new Annotated(study.answers(index), review.getParts().get(index));
        Marker marker = new Marker(review, index, known.answers(), study.study().getSource());
        named.forEach((face, type) -> {
            if (!known.type(face).equals(type.getLiteral())) {
                marker.note(marker.setType(List.of(face), type), "from the name of the face");
            }
        });
        return marker.result();
    }
}
