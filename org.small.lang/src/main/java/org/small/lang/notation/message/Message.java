package org.small.lang.notation.message;

import java.util.List;

/** An entry of the catalogue with its arguments, not yet in any language. An argument may be a message too. */
public record Message(String key, List<Object> arguments) {

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Joins one or more items as "a, b or c". */
    public static Object anyOf(List<?> items) {
        return join("list.or", items);
    }

    /** Joins one or more items as "a, b and c". */
    public static Object allOf(List<?> items) {
        return join("list.and", items);
    }

    /** Joins one or more clauses that have commas of their own. */
    public static Object clauses(List<Message> clauses) {
        return clauses.stream()
                .reduce((first, second) -> of("list.semicolon", first, second))
                .orElseThrow();
    }

    private static Object join(String lastJoint, List<?> items) {
        Object joined = items.get(0);
        for (int i = 1; i < items.size(); i++) {
            joined = of(i == items.size() - 1 ? lastJoint : "list.comma", joined, items.get(i));
        }
        return joined;
    }
}
