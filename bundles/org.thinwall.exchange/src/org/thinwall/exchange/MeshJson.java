package org.thinwall.exchange;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Places;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.NamedSet;
import org.thinwall.trace.Label;

/** The counts and the quality of a mesh, as the report lists them. */
final class MeshJson {
    private MeshJson() {}

    static void addTo(JsonObject json, Mesh mesh) {
        json.addProperty("nodes", mesh.nodeCount());
        json.addProperty("degreesOfFreedom", mesh.degreesOfFreedom());
        double volume = mesh.elements().stream().mapToDouble(mesh::volume).sum();
        JsonObject shapes = new JsonObject();
        mesh.elementsBy(Mesh.Element::shape).forEach((shape, indices) -> {
            List<Mesh.Element> elements =
                    indices.stream().map(mesh.elements()::get).toList();
            JsonObject entry = new JsonObject();
            entry.addProperty("count", elements.size());
            entry.add(
                    "volumeShare",
                    Json.number(elements.stream().mapToDouble(mesh::volume).sum() / volume));
            entry.add("scaledJacobian", spread(elements.stream().mapToDouble(mesh::scaledJacobian)));
            entry.add(
                    "aspectRatio",
                    spread(elements.stream().mapToDouble(element -> shape.aspectRatio(mesh.corners(element)))));
            shapes.add(Label.nameOf(shape), entry);
        });
        json.add("elements", shapes);
        MeshResult stored = mesh.stored();
        SetLabels labels = SetLabels.of(mesh);
        json.add("sets", Json.array(stored.getSets(), set -> namedSet(set, labels)));
        if (stored.getRoute() != null) {
            json.addProperty("route", stored.getRoute());
            json.addProperty("routeReason", stored.getRouteReason());
        }
        if (stored.getMassProperties() != null && stored.getMassProperties().length > 0) {
            JsonObject both = new JsonObject();
            both.add("mesh", massProperties(stored, 0));
            both.add("solid", massProperties(stored, stored.getMassProperties().length / 2));
            json.add("massProperties", both);
        }
    }

    private static JsonObject namedSet(NamedSet set, SetLabels labels) {
        JsonObject json = new JsonObject();
        json.addProperty("name", set.getName());
        json.addProperty("label", labels.ofName(set.getName()));
        json.add("faces", Json.array(set.getFaces(), JsonPrimitive::new));
        json.add("approximatedFaces", Json.array(set.getApproximatedFaces(), JsonPrimitive::new));
        json.addProperty("nodes", set.getNodes().length);
        json.addProperty("sides", set.getSides().length / 2);
        return json;
    }

    private static JsonObject massProperties(MeshResult stored, int start) {
        double[] numbers = stored.getMassProperties();
        JsonObject json = new JsonObject();
        json.add("volume", Json.number(numbers[start]));
        json.add("centre", Json.vector(Places.inFile(stored, Vec3.at(numbers, start + 1))));
        json.add("principalMoments", Json.vector(Vec3.at(numbers, start + 4)));
        return json;
    }

    private static JsonObject spread(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        JsonObject json = new JsonObject();
        json.add("least", Json.number(sorted[0]));
        json.add("median", Json.number(sorted[sorted.length / 2]));
        json.add("most", Json.number(sorted[sorted.length - 1]));
        return json;
    }
}
