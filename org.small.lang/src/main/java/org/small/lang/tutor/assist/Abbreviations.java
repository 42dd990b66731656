package org.small.lang.tutor.assist;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.notation.syntax.Tokenizer;

/** Gives names to the long states and phrases of some judgments, so that the judgments stay readable. */
public final class Abbreviations {
    private static final int LONGEST_UNNAMED_STATE = 12;
    private static final int LONGEST_UNNAMED_PHRASE = 22;
    /** A phrase is worth a name if it is written this often. */
    private static final int OFTEN = 3;
    /** Any term of this many symbols is long, and is not printed just to find that out. */
    private static final int SURELY_LONG = 40;

    private final Vocabulary vocabulary;
    private final Printer plain;
    private final Map<Term, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<Term> scanned = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    /** Takes words that must not become names. */
    public Abbreviations(Vocabulary vocabulary, Collection<String> reserved) {
        this.vocabulary = vocabulary;
        this.plain = new Printer(vocabulary, Spelling.PRINTED);
        taken.addAll(reserved);
    }

    /** Keeps a name that the student gave, unless it stands for something else already. */
    public void adopt(Term term, String name) {
        if (!names.containsKey(term) && taken.add(name)) {
            names.put(term, name);
        }
    }

    /** The terms in the order in which they got their names. */
    public Map<Term, String> names() {
        return Collections.unmodifiableMap(names);
    }

    /** Takes the judgments, each as often as it will be written, and whether even short states get names. */
    public void name(List<Node> judgments, boolean everyState) {
        judgments.forEach(this::reserveWords);
        Map<Term, Integer> uses = new HashMap<>();
        judgments.forEach(judgment -> judgment.arguments().forEach(argument -> uses.merge(argument, 1, Integer::sum)));
        Set<Term> seen = new HashSet<>();
        for (boolean inputs : List.of(true, false)) {
            for (Node judgment : judgments) {
                for (int i = 0; i < judgment.arity(); i++) {
                    Term term = judgment.argument(i);
                    boolean input = judgment.is(Operation.STUCK)
                            || vocabulary.judgment(judgment.form()).inputs().contains(i);
                    if (input == inputs && !term.has(Term.HOLE) && !(term instanceof Unknown) && seen.add(term)) {
                        consider(term, judgment.form().parameter(i), uses.get(term), everyState);
                    }
                }
            }
        }
    }

    private void reserveWords(Term term) {
        if (term instanceof Ident identifier) {
            taken.add(Tokenizer.key(identifier.name()));
        } else if (term instanceof Unknown unknown) {
            taken.add(unknown.name());
        } else if (scanned.add(term)) {
            Terms.parts(term).forEach(this::reserveWords);
            if (term instanceof Table table) {
                table.entries().keySet().forEach(this::reserveWords);
            }
        }
    }

    private void consider(Term term, Sort slot, int uses, boolean everyState) {
        if (names.containsKey(term)) {
            return;
        }
        int length = term.size() > SURELY_LONG
                ? Integer.MAX_VALUE
                : plain.print(term).length();
        if (vocabulary.signature().bindings(slot).isPresent()) {
            if (length > (everyState ? 1 : LONGEST_UNNAMED_STATE)
                    && (everyState || term.isConcrete() || uses >= OFTEN)) {
                names.put(term, fresh(slot, 0));
            }
        } else if (term instanceof Node node
                && node.is(Operation.CONSTRUCT)
                && node.form().sort().isNameable()
                && length > LONGEST_UNNAMED_PHRASE
                && uses >= OFTEN) {
            names.put(term, fresh(node.form().sort(), 1));
        }
    }

    private String fresh(Sort sort, int firstIndex) {
        String stem = vocabulary.variableOf(sort).replaceAll("[\\d']", "");
        String name;
        do {
            name = stem + counters.merge(stem, firstIndex, (last, first) -> last + 1);
        } while (!taken.add(name));
        return name;
    }
}
