package org.thinwall.workbench;

import java.util.Locale;
import org.eclipse.core.commands.ParameterizedCommand;

/** Lets one handler serve a family of commands. */
public final class Commands {
    private Commands() {}

    /** The constant that a command's id ends in: {@code org.thinwall.file.save-study} gives {@code SAVE_STUDY}. */
    public static <T extends Enum<T>> T constant(Class<T> family, ParameterizedCommand command) {
        String name = command.getId().substring(command.getId().lastIndexOf('.') + 1);
        return Enum.valueOf(family, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
