package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The oracle's syntax trees: phrases, values, formulas and judgments. */
sealed interface Term {
    record Num(long value) implements Term {
        @Override
        public boolean equals(Object other) {
            return other instanceof Num number && number.value == value;
        }

        /** Spread out, or frames of small numbers would share a few hash codes. */
        @Override
        public int hashCode() {
            return Long.hashCode((value + 1) * 0x9E3779B97F4A7C15L);
        }
    }

    /** An arbitrary value in an exercise, or a variable in a rule. */
    record Name(String text, Sort sort) implements Term {}

    /** From identifiers to values. */
    record Frame(Map<Term, Term> bindings) implements Term {
        Frame with(Term identifier, Term value) {
            Map<Term, Term> changed = new LinkedHashMap<>(bindings);
            changed.put(identifier, value);
            return new Frame(changed);
        }
    }

    record Node(Form form, List<Term> parts) implements Term {}

    default List<Term> parts() {
        return List.of();
    }

    default Term part(int index) {
        return parts().get(index);
    }

    default boolean is(Form form) {
        return this instanceof Node node && node.form().equals(form);
    }

    /** This term and all the terms inside it. */
    default List<Term> subterms() {
        List<Term> all = new ArrayList<>(List.of(this));
        parts().forEach(part -> all.addAll(part.subterms()));
        return all;
    }

    default List<Name> names() {
        return subterms().stream()
                .filter(Name.class::isInstance)
                .map(Name.class::cast)
                .distinct()
                .toList();
    }

    /** Replaces all at once, and does not look inside what it puts in. */
    default Term replace(Map<? extends Term, Term> replacements) {
        Term replacement = replacements.get(this);
        if (replacement != null) {
            return replacement;
        }
        return this instanceof Node node
                ? new Node(
                        node.form(),
                        parts().stream().map(part -> part.replace(replacements)).toList())
                : this;
    }
}
