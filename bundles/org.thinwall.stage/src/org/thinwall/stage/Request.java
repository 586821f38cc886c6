package org.thinwall.stage;

import java.util.List;

/**
 * The stages that the user has asked for. One that runs only for the sake of another may spare itself work.
 *
 * @param stages their names; none stands for all that are not optional
 */
public record Request(List<String> stages) {
    public boolean asksFor(Stage stage) {
        return stages.isEmpty() ? !stage.isOptional() : stages.contains(stage.name());
    }
}
