package org.thinwall.exchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.EdgeStretch;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RegionResult;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.RibResult;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.StudyPackage;

/** The findings of a stage, as the report lists them. */
final class FindingsJson {
    private FindingsJson() {}

    /** The kinds that the contract names have lists of their own. All others are under {@code findings}. */
    static void addTo(JsonObject json, StageResult result) {
        if (result instanceof RibResult) {
            json.add("segments", Json.array(Parts.findings(result, RibSegment.class), FindingsJson::segment));
            json.add("junctions", Json.array(Parts.findings(result, RibJunction.class), FindingsJson::junction));
        }
        if (result instanceof RegionResult) {
            json.add("regions", Json.array(Parts.findings(result, Region.class), FindingsJson::region));
        }
        if (result instanceof MidsurfaceResult) {
            json.add("patches", Json.array(Parts.findings(result, Patch.class), FindingsJson::plain));
        }
        List<Finding> plain = result.getFindings().stream()
                .filter(finding -> finding.eClass().equals(StudyPackage.Literals.FINDING))
                .toList();
        json.add("findings", Json.array(plain, FindingsJson::plain));
    }

    /** The entry {@code decomposition} of a part that was meshed and not cut: the regions that the mesh has. */
    static Optional<JsonObject> decomposition(MeshResult mesh) {
        List<Region> regions = Parts.findings(mesh, Region.class);
        JsonObject json = new JsonObject();
        json.addProperty("status", mesh.getStatus().getLiteral());
        json.addProperty("reason", mesh.getReason());
        json.add("regions", Json.array(regions, FindingsJson::region));
        json.add("findings", new JsonArray());
        return regions.isEmpty() ? Optional.empty() : Optional.of(json);
    }

    private static JsonObject plain(Finding finding) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", finding.getKind());
        json.addProperty("id", finding.getId());
        json.addProperty("class", finding.getCategory());
        Optional.ofNullable(finding.getCentroid())
                .ifPresent(centroid -> json.add("centroid", Json.vector(Places.inFile(finding, centroid))));
        json.add("faces", ids(finding.getFaces()));
        if (!finding.getRemarks().isEmpty()) {
            json.addProperty("remark", String.join("; ", finding.getRemarks()));
        }
        json.add("measures", measures(finding, new JsonObject()));
        return json;
    }

    private static JsonObject segment(RibSegment segment) {
        JsonObject json = placed(segment, "shape");
        json.add("flags", Json.array(segment.getRemarks(), JsonPrimitive::new));
        json.add("faces", ids(segment.getFaces()));
        json.add("shellFaces", ids(segment.getShellFaces()));
        json.add("endFaces", ids(segment.getEndFaces()));
        json.add("baseFaces", ids(segment.getBaseFaces()));
        json.add("filletFaces", ids(segment.getFilletFaces()));
        json.add(
                "edgePairs",
                Json.array(
                        segment.getEdgePairs(),
                        pair -> Json.array(List.of(pair.getFirst(), pair.getSecond()), FindingsJson::stretch)));
        return json;
    }

    private static JsonObject stretch(EdgeStretch stretch) {
        JsonObject json = new JsonObject();
        json.addProperty("edge", stretch.getEdge());
        json.add("start", Json.vector(Places.inFile(stretch, stretch.getStart())));
        json.add("end", Json.vector(Places.inFile(stretch, stretch.getEnd())));
        return json;
    }

    private static JsonObject junction(RibJunction junction) {
        JsonObject json = placed(junction, "kind");
        json.add("traits", Json.array(junction.getRemarks(), JsonPrimitive::new));
        json.add("segments", ids(junction.getSegments()));
        json.add("faces", ids(junction.getFaces()));
        return json;
    }

    private static JsonObject region(Region region) {
        JsonObject json = placed(region, "kind");
        json.addProperty("of", region.getOrigin());
        json.add("source", ids(region.getSource()));
        json.add("target", ids(region.getTarget()));
        json.add("faces", ids(region.getFaces()));
        json.add("neighbours", ids(region.getNeighbours()));
        return json;
    }

    private static JsonObject placed(Finding finding, String categoryKey) {
        JsonObject json = new JsonObject();
        json.addProperty("id", finding.getId());
        json.addProperty(categoryKey, finding.getCategory());
        json.add("centroid", Json.vector(Places.inFile(finding, finding.getCentroid())));
        return measures(finding, json);
    }

    private static JsonObject measures(Finding finding, JsonObject json) {
        finding.getMeasures().forEach(measure -> json.add(measure.getName(), Json.number(measure.getValue())));
        return json;
    }

    private static JsonArray ids(List<Integer> ids) {
        return Json.array(ids, JsonPrimitive::new);
    }
}
