package org.small.lang.logic.kernel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.Fixtures;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.model.term.Variable;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.Names;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/** Puts questions to the kernel. A name such as n or n' is an arbitrary value, and n1 is a pattern's variable. */
record Formulas(LoadedLanguage loaded) {

    /** A language with negative numbers and every kind of value. */
    static Formulas ofValues() {
        Languages.Result result = Fixtures.LANGUAGES.load(Fixtures.LANGUAGES
                .find("values", Optional.of(Fixtures.CASES.resolve("kernel")))
                .orElseThrow());
        if (result instanceof Languages.Broken broken) {
            throw new AssertionError(Fixtures.keys(broken.problems()));
        }
        return new Formulas(((Languages.Loaded) result).language());
    }

    Kernel kernel() {
        return Kernel.of(loaded.language(), Fixtures.WORK);
    }

    Term term(String text) {
        return parse(Sort.ANY, text);
    }

    Node formula(String text) {
        return (Node) parse(Sort.FORMULA, text);
    }

    Node judgment(String text) {
        return (Node) parse(Sort.JUDGMENT, text);
    }

    /** Takes the assumptions with semicolons between them, or null for none. */
    Optional<Kernel> assuming(String assumptions) {
        return kernel().assuming(Stream.ofNullable(assumptions)
                .flatMap(it -> Stream.of(it.split(";", -1)))
                .map(this::formula)
                .toList());
    }

    /** Yes, no, hole, open, contradictory, or the reason why the formula has no value. */
    String answer(String assumptions, String formula) {
        Optional<Kernel> kernel = assuming(assumptions);
        if (kernel.isEmpty()) {
            return "contradictory";
        }
        try {
            Term answer = kernel.get().evaluator().value(parse(Sort.FORMULA, formula));
            if (answer.equals(BuiltIn.TRUE) || answer.equals(BuiltIn.FALSE)) {
                return answer.equals(BuiltIn.TRUE) ? "yes" : "no";
            }
            return answer instanceof Hole ? "hole" : "open";
        } catch (NoValue none) {
            return none.reason().name().toLowerCase(Locale.ROOT);
        }
    }

    private Term parse(Sort sort, String text) {
        Grammar grammar = loaded.grammar();
        Names names = new Names() {
            @Override
            public List<Meaning> meanings(String key) {
                return grammar
                        .vocabulary()
                        .sortOfVariable(key)
                        .filter(it -> !mayBeIdentifier(key))
                        .map(it -> grammar.meaning(
                                key.matches(".*\\d") ? new Variable(key, it) : new Unknown(key, it), it))
                        .stream()
                        .toList();
            }

            @Override
            public boolean mayBeIdentifier(String key) {
                return key.equals("x") || key.equals("y");
            }
        };
        return firstReading(Fixtures.term(grammar, names, sort, text));
    }

    private static Term firstReading(Term term) {
        return term.has(Term.CHOICE) ? Terms.map(Choices.first(term), Formulas::firstReading) : term;
    }
}
