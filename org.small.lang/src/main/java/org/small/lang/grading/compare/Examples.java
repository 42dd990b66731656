package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;

/**
 * Judgments that have been derived, from which new questions borrow phrases and states that fit together. They are
 * shelved by their effect and then by their last rule, and each shelf is picked equally often. So an expression that
 * changes the heap, once found, is as common as a numeral.
 */
final class Examples {
    private static final int KEPT_PER_SHELF = 8;
    private static final int LARGEST = 150;
    private static final int TRIES = 12;
    /** A result may be a pair that holds a triple of states. */
    private static final int TUPLE_DEPTH = 2;

    private final Language language;
    private final Random random;
    private final Map<Form, Map<List<Integer>, Map<String, List<Node>>>> shelves = new LinkedHashMap<>();
    private final Map<Form, Sort> phraseSorts = new LinkedHashMap<>();

    Examples(Language language, Random random) {
        this.language = language;
        this.random = random;
    }

    /** A copy that can grow apart from this one. */
    Examples copy(Random other) {
        Examples copy = new Examples(language, other);
        for (Map<List<Integer>, Map<String, List<Node>>> byEffect : shelves.values()) {
            for (Map<String, List<Node>> byRule : byEffect.values()) {
                byRule.forEach((rule, shelf) -> copy.shelf(shelf.get(0), rule).addAll(shelf));
            }
        }
        return copy;
    }

    /** Adds the conclusion and its premises. Small phrases are preferred, since they fit more states. */
    void add(Theorem theorem) {
        Node judgment = theorem.judgment();
        if (judgment.size() > LARGEST) {
            return;
        }
        List<Node> shelf =
                shelf(judgment, theorem.lastStep().orElseThrow().rule().name());
        int place = random.nextInt(KEPT_PER_SHELF);
        if (shelf.contains(judgment)) {
            return;
        } else if (shelf.size() < KEPT_PER_SHELF) {
            shelf.add(judgment);
            theorem.premises().forEach(this::add);
        } else if (language.phrase(judgment).size()
                <= language.phrase(shelf.get(place)).size() + random.nextInt(3)) {
            shelf.set(place, judgment);
        }
    }

    Optional<Node> pick(Form form, Predicate<Node> fits) {
        for (int tries = shelves.containsKey(form) ? TRIES : 0; tries > 0; tries--) {
            List<Node> shelf = anyValue(anyValue(shelves.get(form)));
            Node example = shelf.get(random.nextInt(shelf.size()));
            if (fits.test(example)) {
                return Optional.of(example);
            }
        }
        return Optional.empty();
    }

    /** The judgments of which there are examples, and whose phrases may be in this sort of phrases. */
    List<Form> about(Sort sort) {
        List<Form> forms = new ArrayList<>();
        if (language.signature().isSyntax(sort)) {
            forms.addAll(phraseSorts.keySet());
            forms.removeIf(form -> !language.signature().overlap(sort, phraseSorts.get(form)));
        }
        return forms;
    }

    private <T> T anyValue(Map<?, T> map) {
        return new ArrayList<>(map.values()).get(random.nextInt(map.size()));
    }

    private List<Node> shelf(Node judgment, String rule) {
        phraseSorts.computeIfAbsent(judgment.form(), form -> form.parameter(language.phrasePosition(judgment)));
        return shelves.computeIfAbsent(judgment.form(), key -> new LinkedHashMap<>())
                .computeIfAbsent(effect(judgment), key -> new LinkedHashMap<>())
                .computeIfAbsent(rule, key -> new ArrayList<>());
    }

    /** For each part of the result, its kind; or NONE, for a state that is handed back as it was. */
    private List<Integer> effect(Node example) {
        Judgment judgment = language.judgment(example);
        List<Term> inputs = parts(judgment.inputsOf(example), TUPLE_DEPTH);
        List<Integer> effect = new ArrayList<>();
        for (Term part : parts(judgment.outputsOf(example), TUPLE_DEPTH)) {
            int kind = Kinds.of(part);
            boolean unchanged = (part.size() > 1 || kind == Kinds.TABLE) && inputs.contains(part);
            effect.add(unchanged ? Kinds.NONE : kind);
        }
        return effect;
    }

    private List<Term> parts(List<Term> terms, int depth) {
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            if (depth > 0
                    && term instanceof Node tuple
                    && tuple.arity() > 1
                    && Kinds.of(tuple) != Kinds.STACK
                    && !language.signature().isSyntax(tuple.form().sort())) {
                parts.addAll(parts(tuple.arguments(), depth - 1));
            } else {
                parts.add(term);
            }
        }
        return parts;
    }
}
