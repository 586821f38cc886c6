package org.thinwall.kernel.occt;

import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;
import org.bytedeco.javacpp.tools.Info;
import org.bytedeco.javacpp.tools.InfoMap;
import org.bytedeco.javacpp.tools.InfoMapper;

/**
 * Tells JavaCPP how to turn the headers into Java. Each type keeps its name, and a {@code std::vector<T>} becomes a
 * {@code TVector}. A vector of numbers becomes an array, which is null if the vector is empty.
 */
@Properties(
        target = "org.thinwall.kernel.occt.Occt",
        value =
                @Platform(
                        include = {
                            "api/geometry.h",
                            "api/brep.h",
                            "api/decision.h",
                            "api/cad_file.h",
                            "api/body.h",
                            "api/split.h",
                            "api/trim.h"
                        },
                        define = "STRING_BYTES_CHARSET \"UTF-8\""))
public class OcctMapping implements InfoMapper {
    /** The types of which the headers have vectors. */
    private static final String ELEMENTS = """
            Vec3 Polyline CuttingFace EdgeStation Edge CoedgeStation Coedge Loop Probe Face Term Decision FaceStyle
            ExactEdge ExactCoedge ExactLoop ExactFace FaceUse ExactSolid Neighbour Cell Fault ShortEdge Piece
            OffsetPoint OffsetEdge OffsetLoop UntrimmedPatch Partners""";

    @Override
    public void map(InfoMap types) {
        types.put(new Info().enumerate());
        types.put(new Info("std::string")
                .annotations("@StdString")
                .valueTypes("String")
                .pointerTypes("String"));
        types.put(new Info("std::vector<std::string>")
                .pointerTypes("StringVector")
                .define());
        for (String number : new String[] {"int", "float", "double"}) {
            types.put(new Info(number).valueTypes(number).pointerTypes(number + "[]"));
        }
        for (String element : ELEMENTS.split("\\s+", -1)) {
            types.put(new Info("std::vector<thinwall::" + element + ">")
                    .pointerTypes(element + "Vector")
                    .define());
        }
        for (String hidden : new String[] {"Model", "ShapeEvaluator", "SplitState", "PatchTrimmer"}) {
            types.put(new Info("thinwall::" + hidden).skip());
        }
    }
}
