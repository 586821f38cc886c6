package org.thinwall.trace;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One decision that an algorithm can take, in the sentence that users see. */
public record Rule(String id, Source source, String sentence) {
    public static Rule of(String id, Source source, String sentence) {
        return new Rule(id, source, sentence);
    }

    /** A rule that no paper gives. */
    public static Rule ours(String id, String sentence) {
        return new Rule(id, Source.OURS, sentence);
    }

    /** The rules that some classes hold in static fields, class by class and within one in the order of their ids. */
    public static List<Rule> declaredIn(Class<?>... classes) {
        return Stream.of(classes)
                .flatMap(owner -> Stream.of(owner.getDeclaredFields())
                        .filter(field -> field.getType() == Rule.class && Modifier.isStatic(field.getModifiers()))
                        .map(Rule::valueOf)
                        .sorted(Comparator.comparing(Rule::id)))
                .toList();
    }

    private static Rule valueOf(Field field) {
        try {
            field.setAccessible(true);
            return (Rule) field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError("Cannot read " + field, e);
        }
    }
}
