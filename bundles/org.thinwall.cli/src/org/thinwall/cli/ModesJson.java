package org.thinwall.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.thinwall.exchange.Json;
import org.thinwall.export.modal.ModalAnalysis;
import org.thinwall.export.modal.Solution;

/** Lays the modes out for programs. */
final class ModesJson {
    private static final List<String> OTHERS = List.of("dense", "gmsh");

    private ModesJson() {}

    /** Takes our solution and then, if they were solved, those of the dense tetrahedra and the matching ones. */
    static String text(ModalAnalysis analysis, List<Solution> solutions, List<String> warnings) {
        JsonObject material = new JsonObject();
        material.add("modulus", Json.number(analysis.material().modulus()));
        material.add("poisson", Json.number(analysis.material().poisson()));
        material.add("density", Json.number(analysis.material().density()));
        JsonObject json = new JsonObject();
        json.addProperty("mesh", solutions.get(0).mesh().isSolid() ? "solid" : "shell");
        json.add("material", material);
        json.add("fixed", Json.array(analysis.fixed(), JsonPrimitive::new));
        addSolution(json, solutions.get(0));
        for (int i = 1; i < solutions.size(); i++) {
            JsonObject other = new JsonObject();
            addSolution(other, solutions.get(i));
            json.add(OTHERS.get(i - 1), other);
        }
        json.add("warnings", Json.array(warnings, JsonPrimitive::new));
        return Json.text(json);
    }

    private static void addSolution(JsonObject json, Solution solution) {
        json.add("hertz", Json.array(solution.modes(), mode -> Json.number(mode.hertz())));
        json.addProperty("degreesOfFreedom", solution.mesh().degreesOfFreedom());
        JsonObject seconds = new JsonObject();
        seconds.add("mesh", Json.number(solution.meshingSeconds()));
        seconds.add("solve", Json.number(solution.solvingSeconds()));
        json.add("seconds", seconds);
    }
}
